import * as harfbuzz from 'harfbuzzjs';
import { type GlyphOutline, GlyphTable } from './glyph-table.js';
import {
  FAKE_ITALIC_SKEW,
  type Glyph,
  type GlyphSource,
  type InkPart,
  NO_GLYPH,
  type ShapedGlyph,
  type VerticalMetrics,
} from './glyphs.js';

const FIRST_FORMAT_CHARACTER = 0xad;

/** Reads settings in CSS's form, `'wght' 500, 'smcp'`, as tags and values. */
function parseSettings(settings: string): [string, number][] {
  return [...settings.matchAll(/['"]?(\w{4})['"]?(?:[\s=]+(-?[\d.]+|on|off))?\s*(?:,|$)/g)].map(
    ([, tag, value = 'on']) => [tag, value === 'on' ? 1 : Number(value) || 0],
  );
}

function unlessMalformed<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

let sharedBuffer: harfbuzz.Buffer | undefined;

/** One TrueType or OpenType font, at one setting of its axes. */
export class FontFile implements GlyphSource {
  readonly unitsPerEm: number;
  private readonly face: harfbuzz.Face;
  private readonly font: harfbuzz.Font;
  private readonly glyphTable?: GlyphTable;
  private readonly glyphs = new Map<number, Glyph>();
  private readonly slanted = new Map<Glyph, InkPart[]>();
  private readonly coverage = new Map<number, boolean>();

  constructor(bytes: Uint8Array, variations = '', index = 0) {
    this.face = new harfbuzz.Face(new harfbuzz.Blob(bytes), index);
    this.font = new harfbuzz.Font(this.face);
    this.unitsPerEm = this.face.upem;
    const axes = parseSettings(variations);
    if (axes.length > 0)
      this.font.setVariations(axes.map(([tag, value]) => new harfbuzz.Variation(tag, value)));
    else this.glyphTable = unlessMalformed(() => new GlyphTable((tag) => this.table(tag)));
  }

  /** Nothing for a file that is not a font. */
  get metrics(): VerticalMetrics | undefined {
    const { ascender, descender } = this.font.hExtents();
    const head = this.table('head');
    return unlessMalformed(() => ({
      top: head.getInt16(42) / this.unitsPerEm,
      ascent: ascender / this.unitsPerEm,
      descent: -descender / this.unitsPerEm,
      bottom: -head.getInt16(38) / this.unitsPerEm,
    }));
  }

  /** The weight and slant that the font claims. */
  get style(): { weight: number; italic: boolean } {
    const table = this.table('OS/2');
    const claimed = unlessMalformed(() => ({
      weight: table.getUint16(4),
      italic: (table.getUint16(62) & 1) !== 0,
    }));
    return claimed ?? { weight: 400, italic: false };
  }

  /** The tags of a variable font's axes. */
  get axes(): string[] {
    return Object.keys(this.face.getAxisInfos());
  }

  has(codePoint: number): boolean {
    let covered = this.coverage.get(codePoint);
    if (covered === undefined) {
      covered = this.font.nominalGlyph(codePoint) !== undefined;
      this.coverage.set(codePoint, covered);
    }
    return covered;
  }

  glyphFor(codePoint: number): Glyph {
    return this.glyph(this.font.nominalGlyph(codePoint) ?? 0);
  }

  shape(text: string, features: string): ShapedGlyph[] {
    const buffer = (sharedBuffer ??= new harfbuzz.Buffer());
    buffer.reset();
    buffer.addText(text);
    buffer.guessSegmentProperties();
    const settings = parseSettings(features).map(([tag, on]) => new harfbuzz.Feature(tag, on));
    harfbuzz.shape(this.font, buffer, settings);
    const positions = buffer.getGlyphPositions();
    const shaped = buffer.getGlyphInfos().map(({ codepoint: id, cluster }, index) => {
      const { xAdvance, xOffset, yOffset } = positions[index];
      const found = this.glyph(id);
      // HarfBuzz hides a format character behind a space of no width.
      const isHidden =
        xAdvance === 0 &&
        found.parts.length === 0 &&
        text.charCodeAt(cluster) >= FIRST_FORMAT_CHARACTER;
      const glyph = isHidden ? NO_GLYPH : found;
      const kerning = isHidden ? 0 : xAdvance - this.font.glyphHAdvance(id);
      return { glyph, cluster, kerning, xOffset, yOffset };
    });
    return shaped.length > 1 && shaped[0].cluster > 0 ? shaped.reverse() : shaped;
  }

  slantedInk(glyph: Glyph): readonly InkPart[] {
    let ink = this.slanted.get(glyph);
    if (!ink) {
      const numbers =
        this.path(glyph)
          .match(/-?[\d.]+(?:e-?\d+)?/g)
          ?.map(Number) ?? [];
      let [left, right] = [Infinity, -Infinity];
      for (let index = 1; index < numbers.length; index += 2) {
        const x = numbers[index - 1] + FAKE_ITALIC_SKEW * numbers[index];
        [left, right] = [Math.min(left, x), Math.max(right, x)];
      }
      this.slanted.set(glyph, (ink = left < right ? [{ left, right, offset: 0 }] : []));
    }
    return ink;
  }

  path(glyph: Glyph): string {
    return glyph.parts.length > 0 ? this.font.glyphToPath(glyph.id) : '';
  }

  protected advanceOf(id: number): number {
    return this.font.glyphHAdvance(id);
  }

  private glyph(id: number): Glyph {
    let glyph = this.glyphs.get(id);
    if (!glyph) {
      const outline = unlessMalformed(() => this.glyphTable?.outline(id)) ?? this.plainOutline(id);
      glyph = { ...outline, id, advance: this.advanceOf(outline.metricsFrom ?? id) };
      this.glyphs.set(id, glyph);
    }
    return glyph;
  }

  private plainOutline(id: number): GlyphOutline {
    const { xBearing: left = 0, width = 0 } = this.font.glyphExtents(id) ?? {};
    return { parts: width ? [{ left, right: left + width, offset: 0 }] : [], origin: 0 };
  }

  /** A copy, since HarfBuzz's memory moves when it grows. */
  private table(tag: string): DataView {
    return new DataView((this.face.referenceTable(tag)?.slice() ?? new Uint8Array()).buffer);
  }
}
