import type { Assets } from '../../../platform/assets.js';
import { type Glyph, type GlyphSource, NO_GLYPH } from './glyphs.js';
import { facesOf, ROBOTO_METRICS } from './system-fonts.js';
import type { FontFace } from './typeface.js';

/** A face in which any text is one glyph of a width in em. */
function uniformFace(id: string, width: number, metrics = ROBOTO_METRICS): FontFace {
  const unitsPerEm = 2048;
  const glyph: Glyph = width === 0 ? NO_GLYPH : { ...NO_GLYPH, id: 0, advance: width * unitsPerEm };
  const source: GlyphSource = {
    unitsPerEm,
    has: () => true,
    shape: () => [{ glyph, cluster: 0, kerning: 0, xOffset: 0, yOffset: 0 }],
    slantedInk: () => [],
  };
  const drawing = { kind: 'fitted', family: 'Roboto' } as const;
  return {
    id,
    weight: 400,
    italic: false,
    drawing,
    isUniform: true,
    source: () => source,
    metrics: () => metrics,
  };
}

export const EMOJI_FACE = uniformFace('emoji', 2550 / 2048);
const INVISIBLE_FACE = uniformFace('invisible', 0, { top: 0, ascent: 0, descent: 0, bottom: 0 });
const RARE_IDEOGRAPH_FACE = uniformFace('ideograph', 1, {
  ...ROBOTO_METRICS,
  ascent: 1.16,
  descent: 0.288,
});
/** Roboto's box for a character that no font has. */
const MISSING_FACE = uniformFace('missing', 908 / 2048);

const INVISIBLE = /[\p{Cc}\p{DI}]/u;
const PICTOGRAPH = /\p{ExtPict}/u;
const FIRST_RARE_IDEOGRAPH = 0x20000;

export function isInvisible(character: string): boolean {
  return INVISIBLE.test(character);
}

/** The font in which Android draws a character that the bundled Roboto lacks. */
export function fallbackFace(character: string, assets: Assets): FontFace {
  if (isInvisible(character)) return INVISIBLE_FACE;
  const codePoint = character.codePointAt(0) ?? 0;
  if (character.length === 1)
    return facesOf('fallback', assets).find((face) => face.source().has(codePoint)) ?? MISSING_FACE;
  if (PICTOGRAPH.test(character)) return EMOJI_FACE;
  return codePoint >= FIRST_RARE_IDEOGRAPH ? RARE_IDEOGRAPH_FACE : MISSING_FACE;
}
