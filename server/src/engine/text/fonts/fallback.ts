import { ROBOTO_METRICS } from './system-fonts.js';

/** The figures, in em, of a character that Android draws in a font that does not ship. */
export interface FallbackGlyph {
  readonly advance: number;
  readonly ascent: number;
  readonly descent: number;
  /** Colour emoji are bitmaps, whose advances are not put on the pixel grid. */
  readonly isBitmap?: boolean;
}

const { ascent, descent } = ROBOTO_METRICS;

export const EMOJI_GLYPH: FallbackGlyph = { advance: 1.245, ascent, descent, isBitmap: true };

const SCRIPTS: readonly (readonly [RegExp, FallbackGlyph])[] = [
  [/[\p{Cc}\p{Cf}\p{Mn}\p{Me}]/u, { advance: 0, ascent: 0, descent: 0 }],
  [/[\uac00-\ud7af\u3130-\u318f]/, { advance: 0.92, ascent: 1.16, descent: 0.288 }],
  [
    /[\u2e80-\u9fff\uf900-\ufaff\uff00-\uff60\u{20000}-\u{3ffff}]/u,
    { advance: 1, ascent: 1.16, descent: 0.288 },
  ],
  [/[\u0600-\u08ff\ufb50-\ufdff\ufe70-\ufefe]/, { advance: 0.42, ascent: 1.069, descent: 0.634 }],
  [/[\u0590-\u05ff]/, { advance: 0.51, ascent: 1.069, descent: 0.293 }],
  [/[\u0e00-\u0e7f]/, { advance: 0.57, ascent: 1.116, descent: 0.256 }],
  [/[\u0900-\u0dff]/, { advance: 0.51, ascent, descent: 0.408 }],
  [/[\u2190-\u2bff]/, { advance: 0.8, ascent: 1.069, descent: 0.293 }],
];

export function fallbackGlyph(character: string): FallbackGlyph {
  return (
    SCRIPTS.find(([pattern]) => pattern.test(character))?.[1] ?? { advance: 0.55, ascent, descent }
  );
}
