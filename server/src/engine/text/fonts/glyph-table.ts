import type { Glyph, InkPart } from './glyphs.js';

export interface GlyphOutline extends Pick<Glyph, 'parts' | 'origin'> {
  /** The component that lends a composite glyph its advance. */
  readonly metricsFrom?: number;
}

const WORD_ARGUMENTS = 0x1;
const TRANSFORM_SIZES = [
  [0x8, 2],
  [0x40, 4],
  [0x80, 8],
];
const MORE_COMPONENTS = 0x20;
const USE_MY_METRICS = 0x200;
const MAX_COMPONENT_DEPTH = 3;
const MAX_COMPONENTS = 8;

type TableReader = (tag: string) => DataView;

/** What HarfBuzz does not tell of a TrueType glyph: its origin and the ink of each component. */
export class GlyphTable {
  private readonly outlines: DataView;
  private readonly locations: DataView;
  private readonly metrics: DataView;
  private readonly hasLongLocations: boolean;
  private readonly fullMetricCount: number;

  /** This and `outline` throw a RangeError for a table that is absent or cut short. */
  constructor(table: TableReader) {
    this.outlines = table('glyf');
    this.locations = table('loca');
    this.metrics = table('hmtx');
    this.hasLongLocations = table('head').getInt16(50) !== 0;
    this.fullMetricCount = table('hhea').getUint16(34);
  }

  outline(glyph: number, depth = 0): GlyphOutline {
    const start = this.locate(glyph);
    if (start === this.locate(glyph + 1)) return { parts: [], origin: 0 };
    const left = this.outlines.getInt16(start + 2);
    const whole = {
      parts: [{ left, right: this.outlines.getInt16(start + 6), offset: 0 }],
      origin: left - this.leftBearing(glyph),
    };
    const isComposite = this.outlines.getInt16(start) < 0 && depth < MAX_COMPONENT_DEPTH;
    return isComposite ? this.joinComponents(start + 10, whole, depth) : whole;
  }

  private joinComponents(first: number, whole: GlyphOutline, depth: number): GlyphOutline {
    const parts: InkPart[] = [];
    let { origin, metricsFrom } = whole;
    let isTransformed = false;
    for (let at = first, count = 0; count < MAX_COMPONENTS; count++) {
      const flags = this.outlines.getUint16(at);
      const glyph = this.outlines.getUint16(at + 2);
      const isWide = (flags & WORD_ARGUMENTS) !== 0;
      const offset = isWide ? this.outlines.getInt16(at + 4) : this.outlines.getInt8(at + 4);
      const transformSize = TRANSFORM_SIZES.find(([flag]) => flags & flag)?.[1] ?? 0;
      const component = this.outline(glyph, depth + 1);
      parts.push(...component.parts.map((part) => ({ ...part, offset: part.offset + offset })));
      if (flags & USE_MY_METRICS) [origin, metricsFrom] = [component.origin, glyph];
      isTransformed ||= transformSize > 0;
      if (!(flags & MORE_COMPONENTS)) break;
      at += (isWide ? 8 : 6) + transformSize;
    }
    return { parts: isTransformed ? whole.parts : parts, origin, metricsFrom };
  }

  private locate(glyph: number): number {
    return this.hasLongLocations
      ? this.locations.getUint32(glyph * 4)
      : this.locations.getUint16(glyph * 2) * 2;
  }

  private leftBearing(glyph: number): number {
    const full = this.fullMetricCount;
    return this.metrics.getInt16(glyph < full ? glyph * 4 + 2 : full * 4 + (glyph - full) * 2);
  }
}
