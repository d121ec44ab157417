import { childrenNamed, parseDataTree } from '../../xml/data-tree.js';
import { type FileSystem, readProjectFile } from '../file-system.js';
import type { Manifest } from './description.js';

export const NO_MANIFEST: Manifest = { hasApplication: false, activityThemes: new Map() };

/** Flutter names the theme that follows its launch theme here. */
const FLUTTER_THEME = 'io.flutter.embedding.android.NormalTheme';

/** `fillIn` gives the build's values for `${placeholders}`. */
export function readManifest(
  files: FileSystem,
  path: string,
  fillIn = (written: string): string => written,
): Manifest {
  const themeOf = (written = ''): string | undefined => /^@[^$]+$/.exec(fillIn(written))?.[0];
  const { root } = parseDataTree(readProjectFile(files, path));
  if (root?.tag !== 'manifest') return NO_MANIFEST;
  const application = childrenNamed(root, 'application').at(0);
  const activities = application ? childrenNamed(application, 'activity') : [];
  const activityThemes = new Map<string, string>();
  for (const activity of activities) {
    const flutter = activity.children.find(
      ({ attributes }) => attributes['android:name'] === FLUTTER_THEME,
    );
    const theme = themeOf(
      flutter?.attributes['android:resource'] ?? activity.attributes['android:theme'],
    );
    if (theme) activityThemes.set(activity.attributes['android:name'] ?? '', theme);
  }
  return {
    minSdk:
      Number(childrenNamed(root, 'uses-sdk').at(0)?.attributes['android:minSdkVersion']) ||
      undefined,
    hasApplication: activities.length > 0,
    applicationTheme: themeOf(application?.attributes['android:theme']),
    activityThemes,
  };
}

/** The first manifest wins where they differ. */
export function mergeManifests(manifests: readonly Manifest[]): Manifest {
  const first = <T>(read: (manifest: Manifest) => T | undefined): T | undefined =>
    manifests.map(read).find((value) => value !== undefined);
  return {
    likelyTheme: first(({ likelyTheme }) => likelyTheme),
    minSdk: first(({ minSdk }) => minSdk),
    hasApplication: manifests.some(({ hasApplication }) => hasApplication),
    applicationTheme: first(({ applicationTheme }) => applicationTheme),
    activityThemes: new Map(
      manifests.toReversed().flatMap(({ activityThemes }) => [...activityThemes]),
    ),
  };
}
