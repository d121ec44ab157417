export interface TextShadow {
  readonly dx: number;
  readonly dy: number;
  readonly radius: number;
  readonly color: number;
}

/** Characters of one line that share a font and a colour, at the places where the engine put them. */
export interface TextRun {
  readonly text: string;
  /** The pen position of each code point. */
  readonly positions: readonly number[];
  /** Set for characters that no bundled font has: the viewer's font draws them from the first position, this wide. */
  readonly width?: number;
  /** Stretches the glyphs; the positions already allow for it. */
  readonly scaleX?: number;
  readonly baseline: number;
  readonly size: number;
  readonly color: number;
  /** The family of a bundled font, as the font itself names it. */
  readonly family: string;
  readonly weight: number;
  readonly italic: boolean;
  readonly shadow?: TextShadow;
}
