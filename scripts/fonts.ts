import { BUNDLED_FONTS, type BundledFont } from '../server/src/engine/text/fonts/bundled-fonts.js';

const WEIGHT_NAMES = 'Thin ExtraLight Light Regular Medium SemiBold Bold ExtraBold Black'.split(
  ' ',
);

function sourceOf({ family, weight, italic }: BundledFont): string {
  const style = `${weight}${WEIGHT_NAMES[weight / 100 - 1]}${italic ? '_Italic' : ''}`;
  // The pinned Noto Serif package is from before each style had a folder.
  const folder = family === 'Noto Serif' ? '' : `${style}/`;
  return `${family.toLowerCase().replace(' ', '-')}/${folder}${family.replace(' ', '')}_${style}.ttf`;
}

/** The fonts that ship: each file's name in `dist/fonts`, and its path under `@expo-google-fonts`. */
export const FONT_FILES: Readonly<Record<string, string>> = Object.fromEntries(
  BUNDLED_FONTS.map((font) => [font.fileName, sourceOf(font)]),
);
