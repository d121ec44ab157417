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

/** Some glyphs of Android's Light weights are a unit narrower than in the static fonts. */
class LightFile extends FontFile {
  constructor(
    bytes: Uint8Array,
    private readonly narrower: ReadonlySet<number>,
  ) {
    super(bytes);
  }

  protected override advanceOf(id: number): number {
    return super.advanceOf(id) - (this.narrower.has(id) ? 1 : 0);
  }
}

/** Opens a font that ships, so that it measures as Android's version of it does. */
export function openBundledFile(
  { family, weight, fileName }: BundledFont,
  assets: Assets,
): FontFile {
  const bytes = assets.read(`fonts/${fileName}`) ?? new Uint8Array();
  if (family === 'Noto Serif') return new SerifFile(bytes);
  if (weight !== 300) return new FontFile(bytes);
  const narrower = readJsonAsset(assets, 'data/fonts/narrower.json') as
    Record<string, number[]> | undefined;
  return new LightFile(bytes, new Set(narrower?.[fileName]));
}
