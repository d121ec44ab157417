import type { ResourceTable } from '../resource-table.js';
import type { Resources } from '../resources.js';
import type { ResourceSource } from '../source.js';
import { parseStyleName } from '../values/references.js';
import type { Reference } from '../values/value.js';
import type { Manifest, ProjectDescription } from './description.js';
import type { ThemeChoice } from './project.js';

const LAUNCH_THEME = /splash|launch|startup/i;
const USES_LIBRARIES =
  /<(?:com\.google\.android\.material|android\.support\.design|androidx\.appcompat)\.|"\?(?!android:)\w|"@style\/\w+\.(?:Material|AppCompat)/;
const USUAL_THEME_NAMES = ['AppTheme', 'Theme.App'];
const SPECIAL_THEME = /base|dark|black|night|dialog|translucent|transparent|overlay/i;
const LIBRARY_THEME = /^Theme\.(?:AppCompat|MaterialComponents|Material3)\b/;
const MAX_ANCESTORS = 30;

function parentOf(style: Reference, table: ResourceTable): Reference | undefined {
  const content = table.variants(style).at(-1)?.content;
  if (style.framework || content?.kind !== 'style') return undefined;
  return parseStyleName(content.parent ?? style.name.replace(/\.?[^.]*$/, ''));
}

function descendsFrom(style: Reference, ancestor: RegExp, table: ResourceTable): boolean {
  let next: Reference | undefined = style;
  for (let step = 0; next && step < MAX_ANCESTORS; step++, next = parentOf(next, table))
    if (ancestor.test(next.name)) return true;
  return false;
}

/** An app's main theme tends to have the shortest name, which its variants extend. */
function plainestOwnTheme(
  table: ResourceTable,
  folders: readonly ResourceSource[],
): Reference | undefined {
  return folders
    .flatMap((folder) => [...folder.names('style')])
    .filter((name) => /theme/i.test(name) && !SPECIAL_THEME.test(name) && !LAUNCH_THEME.test(name))
    .sort((a, b) => a.length - b.length)
    .map((name) => parseStyleName(name))
    .find((style) => descendsFrom(style, LIBRARY_THEME, table));
}

/** A launch theme shows only until the first activity starts; layouts appear under the theme that follows it. */
function afterLaunch(style: Reference, table: ResourceTable): Reference {
  const content = table.variants(style).at(-1)?.content;
  if (style.framework || content?.kind !== 'style') return style;
  const named = content.items.get('app:postSplashScreenTheme')?.text;
  if (named) return parseStyleName(named);
  const onlyDressesTheWindow = [...content.items.keys()].every((key) =>
    /:window|BarColor$/.test(key),
  );
  const parent = parentOf(style, table);
  const isOwn = parent && !parent.framework && table.variants(parent).some(({ origin }) => origin);
  return LAUNCH_THEME.test(style.name) && onlyDressesTheWindow && isOwn ? parent : style;
}

function commonest(themes: Iterable<string>): string | undefined {
  const counts = new Map<string, number>();
  for (const theme of themes)
    if (!/NoDisplay|Translucent|Dialog/.test(theme))
      counts.set(theme, (counts.get(theme) ?? 0) + (LAUNCH_THEME.test(theme) ? 0.5 : 1));
  return [...counts].sort(([, a], [, b]) => b - a).at(0)?.[0];
}

function defaultTheme(
  { manifest, dependencies }: ProjectDescription,
  table: ResourceTable,
  layoutText: string,
): string {
  const named =
    manifest.likelyTheme ??
    commonest(manifest.activityThemes.values()) ??
    USUAL_THEME_NAMES.find((name) => table.has(parseStyleName(name)));
  if (named) return named;
  const material = 'Theme.Material3.DayNight.NoActionBar';
  if (USES_LIBRARIES.test(layoutText) || dependencies.some(({ name }) => name === 'material')) {
    const available = [
      material,
      'Theme.MaterialComponents.DayNight.NoActionBar',
      'Theme.AppCompat.DayNight.NoActionBar',
    ];
    return available.find((name) => table.has(parseStyleName(name))) ?? material;
  }
  // The first is what Android gives an app that names no theme.
  return manifest.hasApplication
    ? 'android:Theme.DeviceDefault.Light.DarkActionBar'
    : 'android:Theme.Material.Light.NoActionBar';
}

/** Either name may leave out the start of its package. */
function isSameClass(first: string, second: string): boolean {
  const [a, b] = [first, second].map((name) => `.${name.replace(/^\./, '')}`);
  return a.endsWith(b) || b.endsWith(a);
}

/** The theme of the activity that `tools:context` names, else the application's, else a likely one. */
export function chooseTheme(
  description: ProjectDescription,
  table: ResourceTable,
  folders: readonly ResourceSource[],
  activity: string | undefined,
  layoutText: string,
): ThemeChoice {
  const { activityThemes, applicationTheme } = description.manifest;
  const own = activity
    ? [...activityThemes].find(([name]) => isSameClass(name, activity))?.[1]
    : undefined;
  const origin = own ? 'activity' : applicationTheme ? 'application' : 'default';
  const written = own ?? applicationTheme ?? defaultTheme(description, table, layoutText);
  const style = afterLaunch(parseStyleName(written), table);
  // A splash screen that names no successor is replaced in code.
  const successor =
    descendsFrom(style, /^Theme\.SplashScreen\b/, table) && plainestOwnTheme(table, folders);
  return successor ? { style: successor, origin: 'default' } : { style, origin };
}

/** Code can set any style as the theme, and a flavour or a qualified folder can redefine one. */
export function anyThemeSets(
  key: string,
  resources: Resources,
  folders: readonly ResourceSource[],
  { activityThemes }: Manifest,
): boolean {
  const inherits = (name: string): boolean => resources.style(parseStyleName(name)).items.has(key);
  const setsIn = (folder: ResourceSource, name: string): boolean =>
    folder
      .variants('style', name)
      .some(
        ({ content }) =>
          content.kind === 'style' && (content.items.has(key) || inherits(content.parent ?? name)),
      );
  return (
    [...activityThemes.values()].some(inherits) ||
    folders.some((folder) => [...folder.names('style')].some((name) => setsIn(folder, name)))
  );
}
