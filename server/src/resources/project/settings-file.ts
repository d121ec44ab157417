import { DEVICES, isLanguageTag } from '../../platform/devices.js';
import type { Settings } from '../../protocol.js';
import { type FileSystem, foldersUpFrom, readProjectFile, resolvePath } from '../file-system.js';

export const SETTINGS_FILE = 'plumbline.json';

export interface ReadSettings {
  readonly settings: Settings;
  /** What was left out, and why. */
  readonly problems: readonly string[];
}

type Check = readonly [expected: string, accepts: (value: unknown) => boolean];

const isString = (value: unknown): boolean => typeof value === 'string';
const isPositive = (value: unknown): boolean => typeof value === 'number' && value > 0;
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const listOf =
  (accepts: Check[1]): Check[1] =>
  (value) =>
    Array.isArray(value) && value.every(accepts);
const mapOf =
  (accepts: Check[1]): Check[1] =>
  (value) =>
    isObject(value) && Object.values(value).every(accepts);

const CHECKS = new Map<string, Check>(
  Object.entries({
    theme: ["a theme's name", isString],
    resourceFolders: ['a list of folders', listOf(isString)],
    libraryFolder: ['a folder', isString],
    minSdk: ['an API level', isPositive],
    viewClasses: ['an object of class names', mapOf(isString)],
    rules: [
      'an object of "error", "warning", "info" or "off"',
      mapOf((value) => ['error', 'warning', 'info', 'off'].includes(value as string)),
    ],
    devices: [
      `a list of ${[...DEVICES.keys()].join(', ')} or all`,
      listOf((name) => name === 'all' || DEVICES.has(name as string)),
    ],
    fontScales: ['a list of numbers', listOf(isPositive)],
    locales: [
      'a list of language tags',
      listOf((tag) => typeof tag === 'string' && isLanguageTag(tag)),
    ],
    inlayHints: ['true or false', (value) => typeof value === 'boolean'],
  } satisfies Record<keyof Settings, Check>),
);

function isUnset(value: unknown): boolean {
  return (
    value === null ||
    value === undefined ||
    value === '' ||
    (Array.isArray(value) && value.length === 0)
  );
}

/** Keeps the settings that are well-formed and whose folders exist, and makes those folders absolute. */
export function validateSettings(
  files: FileSystem,
  raw: unknown,
  folder: string,
  source: string,
): ReadSettings {
  if (!isObject(raw)) return { settings: {}, problems: [`${source} must hold an object.`] };
  const problems: string[] = [];
  const kept = Object.entries(raw).filter(([name, value]) => {
    if (name === '$schema' || isUnset(value)) return false;
    const [expected, accepts] = CHECKS.get(name) ?? [];
    if (accepts?.(value)) return true;
    problems.push(
      `${source}: "${name}" ${expected ? `must be ${expected}` : 'is not a setting'}, and was ignored.`,
    );
    return false;
  });
  const { resourceFolders = [], libraryFolder, ...others } = Object.fromEntries(kept) as Settings;
  const existing = (written: string): string[] => {
    const path = resolvePath(folder, written);
    if (files.stat(path)?.isDirectory) return [path];
    problems.push(`${source}: there is no folder ${written}, so it was ignored.`);
    return [];
  };
  const resources = resourceFolders.flatMap(existing);
  const libraries = libraryFolder === undefined ? undefined : existing(libraryFolder).at(0);
  return {
    problems,
    settings: {
      ...others,
      resourceFolders: resources.length > 0 ? resources : undefined,
      libraryFolder: libraries,
    },
  };
}

/** The nearest `plumbline.json` at or above a folder. */
export function readSettingsFile(files: FileSystem, start: string): ReadSettings {
  const folder = [...foldersUpFrom(start)].find((candidate) =>
    files.stat(`${candidate}/${SETTINGS_FILE}`),
  );
  if (!folder) return { settings: {}, problems: [] };
  try {
    return validateSettings(
      files,
      JSON.parse(readProjectFile(files, `${folder}/${SETTINGS_FILE}`)),
      folder,
      SETTINGS_FILE,
    );
  } catch (error) {
    return {
      settings: {},
      problems: [
        `${SETTINGS_FILE} is not valid JSON, and was ignored: ${(error as Error).message}`,
      ],
    };
  }
}

/** Later settings win; rules and view classes add up. */
export function mergeSettings(base: Settings, overrides: Settings): Settings {
  const defined = Object.fromEntries(
    Object.entries(overrides).filter(([, value]) => value !== undefined),
  );
  return {
    ...base,
    ...defined,
    rules: { ...base.rules, ...overrides.rules },
    viewClasses: { ...base.viewClasses, ...overrides.viewClasses },
  };
}
