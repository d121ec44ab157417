import { API_LEVEL, type Device } from '../platform/devices.js';

export const ANY_DENSITY = 0xfffe;
export const NO_DENSITY = 0xffff;

const DENSITIES = new Map([
  ['ldpi', 120],
  ['mdpi', 160],
  ['tvdpi', 213],
  ['hdpi', 240],
  ['xhdpi', 320],
  ['xxhdpi', 480],
  ['xxxhdpi', 640],
  ['anydpi', ANY_DENSITY],
  ['nodpi', NO_DENSITY],
]);

const SCREEN_SIZES = ['small', 'normal', 'large', 'xlarge'];

/** Qualifiers that are one of a few words, each with the word that holds for a device. */
const CHOICES = {
  direction: ['ldltr ldrtl', (device) => (device.rtl ? 'ldrtl' : 'ldltr')],
  aspect: ['long notlong', (device) => (isLong(device) ? 'long' : 'notlong')],
  round: ['round notround', () => 'notround'],
  gamut: ['widecg nowidecg', () => 'nowidecg'],
  range: ['highdr lowdr', () => 'lowdr'],
  orientation: ['port land square', (device) => (device.width > device.height ? 'land' : 'port')],
  mode: ['car desk television appliance watch vrheadset', () => ''],
  night: ['night notnight', (device) => (device.night ? 'night' : 'notnight')],
  touch: ['notouch finger stylus', () => 'finger'],
  keys: ['keysexposed keyshidden keyssoft', () => 'keyssoft'],
  keyboard: ['nokeys qwerty 12key', () => 'nokeys'],
  navigationKeys: ['navexposed navhidden', () => 'navhidden'],
  navigation: ['nonav dpad trackball wheel', () => 'nonav'],
} satisfies Record<string, [string, (device: Device) => string]>;

type Choice = keyof typeof CHOICES;

const CHOICE_OF_WORD = new Map(
  Object.entries(CHOICES).flatMap(([choice, [words]]) =>
    words.split(' ').map((word): [string, Choice] => [word, choice as Choice]),
  ),
);

/** Android keeps the withdrawn codes of three languages in folder names. */
const CURRENT_LANGUAGE_CODES: Readonly<Record<string, string | undefined>> = {
  iw: 'he',
  in: 'id',
  ji: 'yi',
};

export interface Qualifiers {
  /** As in the folder's name, without the type. */
  readonly text: string;
  /** Holds a word that no previewed device has, such as a network code. */
  foreign?: boolean;
  locale?: { language: string; script?: string; region?: string };
  smallestWidth?: number;
  width?: number;
  height?: number;
  screenSize?: number;
  density?: number;
  version?: number;
  readonly choices: Map<Choice, string>;
}

function parseLocale(subtags: readonly string[]): NonNullable<Qualifiers['locale']> {
  const [language, ...rest] = subtags.map((subtag) => subtag.toLowerCase());
  return {
    language: CURRENT_LANGUAGE_CODES[language] ?? language,
    script: rest.find((subtag) => subtag.length === 4),
    region: rest.find((subtag) => subtag.length < 4)?.toUpperCase(),
  };
}

function addWord(qualifiers: Qualifiers, word: string): void {
  const choice = CHOICE_OF_WORD.get(word);
  const amount = Number(/\d+/.exec(word)?.[0]);
  if (choice) qualifiers.choices.set(choice, word);
  else if (DENSITIES.has(word) || /^\d+dpi$/.test(word))
    qualifiers.density = DENSITIES.get(word) ?? amount;
  else if (SCREEN_SIZES.includes(word)) qualifiers.screenSize = SCREEN_SIZES.indexOf(word) + 1;
  else if (/^sw\d+dp$/.test(word)) qualifiers.smallestWidth = amount;
  else if (/^w\d+dp$/.test(word)) qualifiers.width = amount;
  else if (/^h\d+dp$/.test(word)) qualifiers.height = amount;
  else if (/^v\d+$/.test(word)) qualifiers.version = amount;
  else if (word.startsWith('b+')) qualifiers.locale = parseLocale(word.split('+').slice(1));
  else if (qualifiers.locale && /^r[a-z]{2}$/.test(word))
    qualifiers.locale.region = word.slice(1).toUpperCase();
  else if (!qualifiers.locale && /^[a-z]{2,3}$/.test(word)) qualifiers.locale = parseLocale([word]);
  else qualifiers.foreign = true;
}

const parsed = new Map<string, Qualifiers>();

export function parseQualifiers(text: string): Qualifiers {
  let qualifiers = parsed.get(text);
  if (!qualifiers) {
    qualifiers = { text, choices: new Map() };
    for (const word of text.toLowerCase().split('-')) if (word) addWord(qualifiers, word);
    parsed.set(text, qualifiers);
  }
  return qualifiers;
}

/** Splits `layout-sw600dp-land` into its type and qualifiers. */
export function parseFolderName(name: string): { type: string; qualifiers: Qualifiers } {
  const [type, ...words] = name.split('-');
  return { type: type.toLowerCase(), qualifiers: parseQualifiers(words.join('-')) };
}

export function localeTagOf({ locale }: Qualifiers): string | undefined {
  const script = locale?.script?.replace(/^./, (first) => first.toUpperCase());
  return locale && [locale.language, script, locale.region].filter(Boolean).join('-');
}

function sizeInDp({ width, height, dpi }: Device): {
  width: number;
  height: number;
  short: number;
  long: number;
} {
  const [across, down] = [width, height].map((pixels) => Math.round((pixels * 160) / dpi));
  return {
    width: across,
    height: down,
    short: Math.min(across, down),
    long: Math.max(across, down),
  };
}

function isLong(device: Device): boolean {
  const { short, long } = sizeInDp(device);
  return long >= 470 && Math.trunc((long * 3) / 5) >= short - 1;
}

function screenSizeOf(device: Device): number {
  const { short, long } = sizeInDp(device);
  if (long >= 960 && short >= 720) return 4;
  if (long >= 640 && short >= 480) return 3;
  return long >= 470 ? 2 : 1;
}

function scriptOf({
  language,
  script,
  region,
}: NonNullable<Qualifiers['locale']>): string | undefined {
  try {
    return script ?? new Intl.Locale(language, { region }).maximize().script?.toLowerCase();
  } catch {
    return undefined;
  }
}

/** Chooses among a resource's folders as Android does for one device. */
export class QualifierMatcher {
  private readonly ranks = new Map<Qualifiers, readonly number[] | undefined>();
  private readonly locale: NonNullable<Qualifiers['locale']>;

  constructor(private readonly device: Device) {
    this.locale = parseLocale(device.locale.split(/[-_]/));
  }

  matches(qualifiers: Qualifiers): boolean {
    return this.rank(qualifiers) !== undefined;
  }

  /** Among equals the last wins, so candidates come in rising priority. */
  best<T extends { readonly qualifiers: Qualifiers }>(candidates: Iterable<T>): T | undefined {
    let best: T | undefined;
    let bestRank: readonly number[] = [];
    for (const candidate of candidates) {
      const rank = this.rank(candidate.qualifiers);
      if (!rank) continue;
      const differing = bestRank.findIndex((value, index) => value !== rank[index]);
      if (differing < 0 || rank[differing] > bestRank[differing])
        [best, bestRank] = [candidate, rank];
    }
    return best;
  }

  private rank(qualifiers: Qualifiers): readonly number[] | undefined {
    if (!this.ranks.has(qualifiers)) {
      this.ranks.set(
        qualifiers,
        this.contradicts(qualifiers) ? undefined : this.precedence(qualifiers),
      );
    }
    return this.ranks.get(qualifiers);
  }

  private contradicts(qualifiers: Qualifiers): boolean {
    const {
      foreign,
      locale,
      smallestWidth = 0,
      width = 0,
      height = 0,
      screenSize = 0,
      version = 0,
    } = qualifiers;
    const size = sizeInDp(this.device);
    return (
      foreign === true ||
      (locale !== undefined && !this.reads(locale)) ||
      smallestWidth > size.short ||
      width > size.width ||
      height > size.height ||
      screenSize > screenSizeOf(this.device) ||
      version > API_LEVEL ||
      [...qualifiers.choices].some(([choice, word]) => CHOICES[choice][1](this.device) !== word)
    );
  }

  private reads(locale: NonNullable<Qualifiers['locale']>): boolean {
    if (locale.language !== this.locale.language) return false;
    return locale.language === 'en' || scriptOf(locale) === scriptOf(this.locale);
  }

  /** One figure for each kind of qualifier, in Android's order of precedence; larger is better. */
  private precedence(qualifiers: Qualifiers): number[] {
    const { smallestWidth = 0, width = 0, height = 0, screenSize, version = 0 } = qualifiers;
    const has = (...choices: Choice[]): number[] =>
      choices.map((choice) => Number(qualifiers.choices.has(choice)));
    // A folder with no size counts as just below `normal`, except on a small screen.
    const unsized = screenSizeOf(this.device) > 1 ? 1.5 : 0;
    return [
      this.localeRank(qualifiers),
      ...has('direction'),
      smallestWidth,
      width + height,
      screenSize ?? unsized,
      ...has('aspect', 'round', 'gamut', 'range', 'orientation', 'mode', 'night'),
      this.densityRank(qualifiers),
      ...has('touch', 'keys', 'navigationKeys', 'keyboard', 'navigation'),
      version,
    ];
  }

  private localeRank({ locale }: Qualifiers): number {
    if (!locale) return 0;
    if (locale.region === this.locale.region) return 3;
    if (!locale.region) return 2;
    // The default folder is taken to be American English, and so beats another English.
    return this.locale.language === 'en' && (this.locale.region ?? 'US') === 'US' ? -1 : 1;
  }

  /** The lowest density at or above the device's, else the highest. */
  private densityRank({ density }: Qualifiers): number {
    if (density === ANY_DENSITY) return Infinity;
    const dpi = density ?? 160;
    const rank = dpi >= this.device.dpi ? 2 * NO_DENSITY - dpi : dpi;
    return density === undefined ? rank - 0.5 : rank;
  }
}
