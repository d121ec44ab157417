import type { Attributes } from '../core/attributes.js';
import type { Context } from '../core/context.js';
import { appTypeface } from './fonts/app-fonts.js';
import { systemTypeface } from './fonts/system-fonts.js';
import { ITALIC, type Typeface, withStyle, withWeight } from './fonts/typeface.js';
import type { TextStyle } from './text-style.js';

/** What a text appearance decides, apart from colours. */
export interface TextAppearance extends TextStyle {
  readonly isSizeInSp: boolean;
  readonly allCaps: boolean;
  readonly fallbackLineSpacing: boolean;
}

interface AppearanceOptions {
  /** What stays where the sources are silent. The font never does. */
  readonly base?: TextAppearance;
  /** Read as an AppCompat view reads them, `app:` attributes included. */
  readonly isCompat?: boolean;
  readonly isPassword?: boolean;
}

const DEFAULT_SIZE = 15;
/** The members of `android:typeface`. */
const TYPEFACES = ['sans-serif', 'sans-serif', 'serif', 'monospace'];
const MONOSPACE = 3;

/** The value from the last of the sources that has one. */
export function lastOf<T>(
  sources: readonly Attributes[],
  read: (source: Attributes) => T | undefined,
): T | undefined {
  for (let index = sources.length - 1; index >= 0; index--) {
    const value = read(sources[index]);
    if (value !== undefined) return value;
  }
  return undefined;
}

function readFamily(
  source: Attributes,
  key: string,
  context: Context,
  isCompat: boolean,
): Typeface | undefined {
  const value = source.value(key);
  const { assets } = context.run;
  if (value?.kind === 'resource')
    return appTypeface(value, context.theme, assets, isCompat) ?? systemTypeface('', assets);
  const name = source.string(key);
  return name === undefined ? undefined : systemTypeface(name, assets);
}

/** `android:typeface` beats a family name from a text appearance, but not one on the view or a font file. */
function frameworkTypeface(
  sources: readonly Attributes[],
  context: Context,
  isPassword: boolean,
): Typeface {
  const index = isPassword
    ? MONOSPACE
    : lastOf(sources, (source) => source.integer('android:typeface', undefined));
  const family = lastOf(sources, (source) => {
    const isOwn = source === sources[1];
    const counts =
      index === undefined || isOwn || source.value('android:fontFamily')?.kind === 'resource';
    return counts ? readFamily(source, 'android:fontFamily', context, false) : undefined;
  });
  const typeface = family ?? systemTypeface(TYPEFACES.at(index ?? 0) ?? '', context.run.assets);
  const style = lastOf(sources, (source) => source.integer('android:textStyle', undefined)) ?? 0;
  const weight =
    lastOf(sources, (source) => source.integer('android:textFontWeight', undefined)) ?? -1;
  if (weight >= 0) return withWeight(typeface, weight, (style & ITALIC) !== 0);
  return style > 0 ? withStyle(typeface, style) : typeface;
}

/** AppCompat then sets a font of its own, in which a weight counts only beside a family. */
function compatTypeface(sources: readonly Attributes[], context: Context): Typeface | undefined {
  let typeface: Typeface | undefined;
  let [style, weight] = [0, -1];
  for (const source of sources) {
    style = source.integer('android:textStyle', style);
    weight = source.integer('android:textFontWeight', -1);
    if (weight >= 0) style &= ITALIC;
    const family =
      readFamily(source, 'app:fontFamily', context, true) ??
      readFamily(source, 'android:fontFamily', context, true);
    const index = source.integer('android:typeface', 0);
    if (family)
      typeface = weight >= 0 ? withWeight(family, weight, style !== 0) : withStyle(family, style);
    else if (index > 0) typeface = systemTypeface(TYPEFACES.at(index) ?? '', context.run.assets);
  }
  return typeface && weight < 0 && style > 0 ? withStyle(typeface, style) : typeface;
}

function readTypeface(
  sources: readonly Attributes[],
  context: Context,
  options: AppearanceOptions,
): Typeface {
  const typeface =
    (options.isCompat ? compatTypeface(sources, context) : undefined) ??
    frameworkTypeface(sources, context, options.isPassword ?? false);
  if (!typeface.faces[0].vary) return typeface;
  const variations = lastOf(
    sources,
    (source) =>
      (options.isCompat ? source.string('app:fontVariationSettings') : undefined) ??
      source.string('android:fontVariationSettings'),
  );
  if (!variations) return typeface;
  const faces = typeface.faces.map((face) => ({
    ...(face.vary?.(variations) ?? face),
    weight: face.weight,
    italic: face.italic,
  }));
  return { ...typeface, faces };
}

/** `sources` are a text appearance (`attributes.ofStyle`) and then, for a view, its own attributes. */
export function readTextAppearance(
  sources: readonly Attributes[],
  context: Context,
  options: AppearanceOptions = {},
): TextAppearance {
  const { base, isCompat } = options;
  const flag = (key: string): boolean | undefined =>
    lastOf(sources, (source) => source.boolean(key, undefined));
  const size = lastOf(sources, (source) => source.pixelSize('android:textSize', undefined));
  const written = lastOf(sources, (source) => source.value('android:textSize'));
  const letterSpacing = lastOf(sources, (source) =>
    source.float('android:letterSpacing', undefined),
  );
  const features = lastOf(sources, (source) => source.string('android:fontFeatureSettings'));
  return {
    typeface: readTypeface(sources, context, options),
    size: size !== undefined && size >= 0 ? size : (base?.size ?? DEFAULT_SIZE),
    isSizeInSp: written?.kind === 'dimension' ? written.unit === 'sp' : (base?.isSizeInSp ?? false),
    letterSpacing: letterSpacing ?? base?.letterSpacing ?? 0,
    scaleX: sources.at(1)?.float('android:textScaleX', undefined) ?? base?.scaleX ?? 1,
    features: features ?? base?.features ?? '',
    allCaps:
      (isCompat ? flag('app:textAllCaps') : undefined) ??
      (flag('android:textAllCaps') || (base?.allCaps ?? false)),
    fallbackLineSpacing: flag('android:fallbackLineSpacing') ?? base?.fallbackLineSpacing ?? true,
  };
}
