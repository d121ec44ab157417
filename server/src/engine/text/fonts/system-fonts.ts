import type { Assets } from '../../../platform/assets.js';
import { openBundledFile } from './bundled-files.js';
import { BUNDLED_FONTS, type BundledFont } from './bundled-fonts.js';
import { readFigureFaces } from './figures.js';
import type { FontFile } from './font-file.js';
import type { VerticalMetrics } from './glyphs.js';
import type { FontFace, Typeface } from './typeface.js';

/** Those of Android's variable Roboto, which has one set for every weight and width. */
export const ROBOTO_METRICS: VerticalMetrics = {
  top: 2163 / 2048,
  ascent: 1900 / 2048,
  descent: 500 / 2048,
  bottom: 555 / 2048,
};

/** Families of which only figures ship, in `data/fonts`, and how a bundled font stands in for each. */
const STAND_INS = new Map<string, FontFace['drawing']>([
  ['monospace', { kind: 'placed', family: 'Roboto Mono' }],
  ['serif-monospace', { kind: 'placed', family: 'Roboto Mono' }],
  ...['casual', 'cursive', 'sans-serif-smallcaps', 'source-sans-pro', 'fallback'].map(
    (name) => [name, { kind: 'fitted', family: 'Roboto' }] as const,
  ),
]);

/** A family, its base weight, and Android's names for that pair. The first is the default. */
const FAMILIES: readonly (readonly [string, number, ...string[]])[] = [
  ['Roboto', 400, 'sans-serif'],
  ['Roboto', 100, 'sans-serif-thin'],
  ['Roboto', 300, 'sans-serif-light'],
  ['Roboto', 500, 'sans-serif-medium'],
  ['Roboto', 900, 'sans-serif-black'],
  ['Roboto Condensed', 300, 'sans-serif-condensed-light'],
  ['Roboto Condensed', 400, 'sans-serif-condensed'],
  ['Roboto Condensed', 500, 'sans-serif-condensed-medium'],
  ['Noto Serif', 400, 'serif', 'times', 'times new roman', 'palatino', 'georgia'],
  ['Noto Serif', 400, 'baskerville', 'goudy', 'fantasy', 'ITC Stone Serif'],
  ['Noto Serif', 700, 'serif-bold'],
  ['monospace', 400, 'monospace', 'sans-serif-monospace', 'monaco'],
  ['serif-monospace', 400, 'serif-monospace', 'courier', 'courier new'],
  ['casual', 400, 'casual'],
  ['cursive', 400, 'cursive'],
  ['sans-serif-smallcaps', 400, 'sans-serif-smallcaps'],
  ['source-sans-pro', 400, 'source-sans-pro'],
  ['source-sans-pro', 600, 'source-sans-pro-semi-bold'],
];

const FAMILIES_BY_NAME = new Map(
  FAMILIES.flatMap(([family, weight, ...names]) =>
    names.map((name) => [name, [family, weight] as const]),
  ),
);

function openFace(font: BundledFont, assets: Assets): FontFace {
  const { family, weight, italic, fileName } = font;
  let opened: FontFile | undefined;
  let metrics = family === 'Noto Serif' ? undefined : ROBOTO_METRICS;
  const source = (): FontFile => (opened ??= openBundledFile(font, assets));
  const { ascent, descent } = ROBOTO_METRICS;
  return {
    id: fileName,
    weight,
    italic,
    drawing: { kind: 'placed', family },
    hasAscii: true,
    source,
    metrics: () => (metrics ??= { ...(source().metrics ?? ROBOTO_METRICS), ascent, descent }),
  };
}

const facesByAssets = new WeakMap<Assets, Map<string, FontFace[]>>();

export function facesOf(family: string, assets: Assets): FontFace[] {
  let families = facesByAssets.get(assets);
  if (!families) facesByAssets.set(assets, (families = new Map<string, FontFace[]>()));
  let faces = families.get(family);
  if (!faces) {
    const drawing = STAND_INS.get(family);
    faces = drawing
      ? readFigureFaces(family, drawing, assets)
      : BUNDLED_FONTS.filter((font) => font.family === family).map((font) =>
          openFace(font, assets),
        );
    families.set(family, faces);
  }
  return faces;
}

/** A name that Android does not know gives the default font, as on a device. */
export function systemTypeface(name: string, assets: Assets): Typeface {
  const [family, weight] = FAMILIES_BY_NAME.get(name) ?? FAMILIES[0];
  return { faces: facesOf(family, assets), baseWeight: weight, weight, italic: false, assets };
}
