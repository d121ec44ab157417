import { type Assets, readJsonAsset } from '../../../platform/assets.js';
import type { BundledFont } from './bundled-fonts.js';
import { FontFile } from './font-file.js';
import type { ShapedGlyph } from './glyphs.js';

/** Each with joiners that have no width, so that offsets stay as they are. */
const LIGATURES: Readonly<Record<string, string>> = {
  ffi: '\ufb03\u034f\u034f',
  ffl: '\ufb04\u034f\u034f',
  fi: '\ufb01\u034f',
  fl: '\ufb02\u034f',
};

/** Android's Noto Serif forms ligatures; the version that ships has the glyphs but not the rules. */
class SerifFile extends FontFile {
  override shape(text: string, features: string): ShapedGlyph[] {
    const ligated = features.startsWith('liga 0')
      ? text
      : text.replace(/ff?[il]/g, (letters) => LIGATURES[letters]);
    return super.shape(ligated, features);
  }
}

/** The upright weights of Roboto for which `data/fonts` holds kerning remainders. */
export const INTERPOLATED_WEIGHTS = [500, 700];
/** A remainder counts in these parts of a font unit. */
export const KERNING_PRECISION = 64;

/** By the first character of a pair, then the second. */
type KerningRemainders = Readonly<
  Record<string, Readonly<Record<string, number | undefined>> | undefined>
>;

/** A static font that restores what rounding took from Android's variable one at the same weight. */
class InterpolatedFile extends FontFile {
  constructor(
    bytes: Uint8Array,
    /** Glyphs that are a unit narrower on Android. */
    private readonly narrower: ReadonlySet<number>,
    private readonly remainders: KerningRemainders = {},
  ) {
    super(bytes);
  }

  override shape(text: string, features: string): ShapedGlyph[] {
    return super.shape(text, features).map((shaped, index, all) => {
      const { cluster, kerning } = shaped;
      const isPair = kerning !== 0 && all.at(index + 1)?.cluster === cluster + 1;
      const remainder = isPair ? this.remainders[text[cluster]]?.[text[cluster + 1]] : undefined;
      return remainder ? { ...shaped, kerning: kerning + remainder / KERNING_PRECISION } : shaped;
    });
  }

  protected override advanceOf(id: number): number {
    return super.advanceOf(id) - (this.narrower.has(id) ? 1 : 0);
  }
}

/** Opens a font that ships, so that it measures as Android's version of it does. */
export function openBundledFile(
  { family, weight, italic, fileName }: BundledFont,
  assets: Assets,
): FontFile {
  const bytes = assets.read(`fonts/${fileName}`) ?? new Uint8Array();
  if (family === 'Noto Serif') return new SerifFile(bytes);
  const hasRemainders = family === 'Roboto' && !italic && INTERPOLATED_WEIGHTS.includes(weight);
  if (weight !== 300 && !hasRemainders) return new FontFile(bytes);
  const read = (name: string): unknown => readJsonAsset(assets, `data/fonts/${name}.json`);
  const narrower = (weight === 300 ? read('narrower') : undefined) as
    Record<string, number[]> | undefined;
  const remainders = hasRemainders ? read(`kerning-${weight}`) : undefined;
  return new InterpolatedFile(
    bytes,
    new Set(narrower?.[fileName]),
    remainders as KerningRemainders | undefined,
  );
}
