import type { Assets } from '../../../platform/assets.js';
import { BUNDLED_FONTS, type BundledFont } from './bundled-fonts.js';
import { FontFile, type VerticalMetrics } from './font-file.js';
import type { FontFace, Typeface } from './typeface.js';

/** Those of Android's variable Roboto, which has one set for every weight and width. */
export const ROBOTO_METRICS: VerticalMetrics = {
  top: 2163 / 2048,
  ascent: 1900 / 2048,
  descent: 500 / 2048,
  bottom: 555 / 2048,
};

/** Roboto Mono stands in for Droid Sans Mono. */
const MONOSPACE_ADVANCE = 1229;

const DEFAULT_FAMILY = ['Roboto', 400] as const;

/** Android's family names, with the bundled family and the base weight of each. */
const FAMILIES = new Map<string, readonly [string, number]>([
  ['sans-serif-thin', ['Roboto', 100]],
  ['sans-serif-light', ['Roboto', 300]],
  ['sans-serif-medium', ['Roboto', 500]],
  ['sans-serif-black', ['Roboto', 900]],
  ['sans-serif-condensed-light', ['Roboto Condensed', 300]],
  ['sans-serif-condensed', ['Roboto Condensed', 400]],
  ['sans-serif-condensed-medium', ['Roboto Condensed', 500]],
  ['serif-bold', ['Noto Serif', 700]],
  ...[
    'serif',
    'times',
    'times new roman',
    'palatino',
    'georgia',
    'baskerville',
    'goudy',
    'fantasy',
  ].map((name) => [name, ['Noto Serif', 400]] as const),
  ...[
    'monospace',
    'sans-serif-monospace',
    'monaco',
    'serif-monospace',
    'courier',
    'courier new',
  ].map((name) => [name, ['Roboto Mono', 400]] as const),
]);

function openFace({ family, weight, italic, fileName }: BundledFont, assets: Assets): FontFace {
  let opened: FontFile | undefined;
  let metrics = family === 'Noto Serif' ? undefined : ROBOTO_METRICS;
  const file = (): FontFile =>
    (opened ??= new FontFile(assets.read(`fonts/${fileName}`) ?? new Uint8Array()));
  const { ascent, descent } = ROBOTO_METRICS;
  return {
    id: fileName,
    weight,
    italic,
    bundledFamily: family,
    fixedAdvance: family === 'Roboto Mono' ? MONOSPACE_ADVANCE : undefined,
    file,
    metrics: () => (metrics ??= { ...(file().metrics ?? ROBOTO_METRICS), ascent, descent }),
  };
}

const facesByAssets = new WeakMap<Assets, Map<string, FontFace[]>>();

function facesOf(family: string, assets: Assets): FontFace[] {
  let families = facesByAssets.get(assets);
  if (!families) facesByAssets.set(assets, (families = new Map<string, FontFace[]>()));
  let faces = families.get(family);
  if (!faces) {
    const members = BUNDLED_FONTS.filter((font) => font.family === family);
    families.set(family, (faces = members.map((font) => openFace(font, assets))));
  }
  return faces;
}

/** A name that Android does not know gives the default font, as on a device. */
export function systemTypeface(name: string, assets: Assets): Typeface {
  const [family, weight] = FAMILIES.get(name) ?? DEFAULT_FAMILY;
  return { faces: facesOf(family, assets), baseWeight: weight, weight, italic: false, assets };
}
