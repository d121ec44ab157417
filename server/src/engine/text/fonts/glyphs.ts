/** Distances from the baseline, all positive: in em for a font, in pixels for text. */
export interface VerticalMetrics {
  readonly top: number;
  readonly ascent: number;
  readonly descent: number;
  readonly bottom: number;
}

/** A stretch of a glyph's ink in font units, before `offset` moves it. */
export interface InkPart {
  readonly left: number;
  readonly right: number;
  readonly offset: number;
}

/** In font units. */
export interface Glyph {
  readonly id: number;
  readonly advance: number;
  readonly parts: readonly InkPart[];
  /** Where the glyph's origin lies in its outline. Both ends of an advance snap to pixels from here. */
  readonly origin: number;
}

export interface ShapedGlyph {
  readonly glyph: Glyph;
  /** The offset of the first character that it stands for. */
  readonly cluster: number;
  /** What shaping adds to the glyph's own advance, in font units. */
  readonly kerning: number;
  readonly xOffset: number;
  readonly yOffset: number;
}

export const NO_GLYPH: Glyph = { id: -1, advance: 0, parts: [], origin: 0 };

/** How far a faked italic leans. */
export const FAKE_ITALIC_SKEW = 0.25;

/** The outline that makes a faked bold, in em. */
export const FAKE_BOLD_STROKE = 1 / 32;

/** Turns characters into glyphs: a font file, or the figures of one that does not ship. */
export interface GlyphSource {
  readonly unitsPerEm: number;
  has(codePoint: number): boolean;
  /** Shapes text of one script, and gives its glyphs in the order of the text. */
  shape(text: string, features: string): ShapedGlyph[];
  /** The glyph's ink in a faked italic. */
  slantedInk(glyph: Glyph): readonly InkPart[];
  /** SVG path data in font units, with y upward. */
  path?(glyph: Glyph): string;
}
