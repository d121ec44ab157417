/** A font that ships in `fonts/`. */
export interface BundledFont {
  /** As the font names itself. */
  readonly family: string;
  readonly weight: number;
  readonly italic: boolean;
  readonly fileName: string;
}

function fontsOf(family: string, weights: number[], slants = [false, true]): BundledFont[] {
  return slants.flatMap((italic) =>
    weights.map((weight) => ({
      family,
      weight,
      italic,
      fileName: `${family.replace(' ', '')}-${weight}${italic ? 'i' : ''}.ttf`,
    })),
  );
}

/** The weights are those that Android's family names give, plain and bold. */
export const BUNDLED_FONTS: readonly BundledFont[] = [
  ...fontsOf('Roboto', [100, 200, 300, 400, 500, 600, 700, 800, 900]),
  ...fontsOf('Roboto Condensed', [300, 400, 500, 600, 700, 800]),
  ...fontsOf('Noto Serif', [400, 700]),
  ...fontsOf('Roboto Mono', [400], [false]),
];
