/** The fonts that ship: each file's name in `dist/fonts`, and its path under `@expo-google-fonts`. */
export const FONT_FILES: Readonly<Record<string, string>> = {
  'Roboto-400.ttf': 'roboto/400Regular/Roboto_400Regular.ttf',
};
