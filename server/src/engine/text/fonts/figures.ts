import { type Assets, readJsonAsset } from '../../../platform/assets.js';
import {
  type Glyph,
  type GlyphSource,
  type InkPart,
  NO_GLYPH,
  type ShapedGlyph,
} from './glyphs.js';
import type { FontFace } from './typeface.js';

/**
 * The first code point and how many follow it alike; then their advance and, where it is kept,
 * the left and right of their ink, upright and slanted.
 */
export type FigureRun = readonly [number, number, ...number[]];

/** What `data/fonts` holds of one of Android's fonts, in font units. */
export interface FontFacts {
  readonly weight?: number;
  readonly italic?: boolean;
  readonly unitsPerEm: number;
  /** Top, ascent, descent, bottom. */
  readonly metrics: readonly [number, number, number, number];
  readonly runs: readonly FigureRun[];
  /** An Arabic letter's final advance and, if it joins the next letter, its initial and medial ones. */
  readonly joins?: Readonly<Record<number, readonly number[] | undefined>>;
  /** An Indic consonant's usual advance before a virama and another consonant. */
  readonly halves?: Readonly<Record<number, number | undefined>>;
}

const MARK = /\p{M}/u;
const VIRAMA_AND_LETTER = /[\u094d\u09cd\u0a4d\u0acd\u0b4d\u0bcd\u0c4d\u0ccd\u0d4d]\p{L}/uy;

function inkOf(left: number | undefined, right: number | undefined): InkPart[] {
  return left === undefined || right === undefined ? [] : [{ left, right, offset: 0 }];
}

/** Measures characters one by one, with no kerning or ligatures. */
class FontFigures implements GlyphSource {
  readonly unitsPerEm: number;

  constructor(private readonly facts: FontFacts) {
    this.unitsPerEm = facts.unitsPerEm;
  }

  has(codePoint: number): boolean {
    return this.runOf(codePoint) !== undefined;
  }

  shape(text: string): ShapedGlyph[] {
    const shaped: ShapedGlyph[] = [];
    let [cluster, isJoined] = [0, false];
    for (let offset = 0; offset < text.length; offset++) {
      let glyph = this.glyphFor(text.charCodeAt(offset));
      if (!MARK.test(text[offset])) {
        cluster = offset;
        const advance = this.advanceInContext(text, offset, isJoined);
        if (advance !== undefined) glyph = { ...glyph, advance, parts: [] };
        isJoined = (this.facts.joins?.[glyph.id]?.length ?? 0) > 1;
      }
      shaped.push({ glyph, cluster, kerning: 0, xOffset: 0, yOffset: 0 });
    }
    return shaped;
  }

  slantedInk(glyph: Glyph): readonly InkPart[] {
    const run = this.runOf(glyph.id);
    return run && run.length > 5 ? inkOf(run[5], run[6]) : glyph.parts;
  }

  private advanceInContext(text: string, offset: number, isJoined: boolean): number | undefined {
    const { joins, halves } = this.facts;
    const unit = text.charCodeAt(offset);
    VIRAMA_AND_LETTER.lastIndex = offset + 1;
    if (halves && VIRAMA_AND_LETTER.test(text)) return halves[unit];
    const forms = joins?.[unit];
    if (!joins || !forms) return undefined;
    let next = offset + 1;
    while (next < text.length && MARK.test(text[next])) next++;
    const [final, initial, medial] = forms;
    if (forms.length > 1 && joins[text.charCodeAt(next)]) return isJoined ? medial : initial;
    return isJoined ? final : undefined;
  }

  private glyphFor(id: number): Glyph {
    const run = this.runOf(id);
    return run ? { id, advance: run[2], parts: inkOf(run.at(3), run.at(4)), origin: 0 } : NO_GLYPH;
  }

  private runOf(codePoint: number): FigureRun | undefined {
    const { runs } = this.facts;
    for (let [low, high] = [0, runs.length - 1]; low <= high;) {
      const middle = (low + high) >> 1;
      const [first, count] = runs[middle];
      if (codePoint < first) high = middle - 1;
      else if (codePoint >= first + count) low = middle + 1;
      else return runs[middle];
    }
    return undefined;
  }
}

/** The fonts in one file of `data/fonts`. */
export function readFigureFaces(
  name: string,
  drawing: FontFace['drawing'],
  assets: Assets,
): FontFace[] {
  const stored = (readJsonAsset(assets, `data/fonts/${name}.json`) ?? {}) as Record<
    string,
    FontFacts
  >;
  return Object.entries(stored).map(([key, facts]) => {
    const { weight = 400, italic = false, unitsPerEm } = facts;
    const [top, ascent, descent, bottom] = facts.metrics.map((units) => units / unitsPerEm);
    const source = new FontFigures(facts);
    const metrics = { top, ascent, descent, bottom };
    return {
      id: `${name}/${key}`,
      weight,
      italic,
      drawing,
      source: () => source,
      metrics: () => metrics,
    };
  });
}
