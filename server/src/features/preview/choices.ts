import type { Analysis } from '../../analysis/analysis.js';
import { DEVICES } from '../../platform/devices.js';
import type { Choices } from '../../protocol.js';
import type { Project } from '../../resources/project/project.js';
import { localeTagOf } from '../../resources/qualifiers.js';
import { PSEUDO_LOCALE } from '../../resources/resources.js';
import { parseStyleName } from '../../resources/values/references.js';

const STANDARD_THEMES = [
  'Theme.Material3.DayNight',
  'Theme.MaterialComponents.DayNight',
  'Theme.AppCompat.DayNight',
  'android:Theme.DeviceDefault.DayNight',
  'android:Theme.Material.Light',
  'android:Theme.Material',
  'android:Theme.Holo.Light',
  'android:Theme.Holo',
  'android:Theme.Light',
  'android:Theme',
];

/** The languages that a project has resources for. */
export function localesOf({ folders }: Project): string[] {
  const tags = folders.flatMap((folder) =>
    folder.qualifiersInUse().flatMap((qualifiers) => localeTagOf(qualifiers) ?? []),
  );
  return [...new Set(tags)].sort();
}

export function choicesFor({ project, resources }: Analysis): Choices {
  const ownStyles = new Set(project.folders.flatMap((folder) => [...folder.names('style')]));
  const isTheme = (name: string): boolean =>
    resources
      .style(parseStyleName(name))
      .chain.some((style) => style.framework && style.name === 'Theme');
  return {
    devices: Object.fromEntries(
      [...DEVICES].map(([name, { width, height, dpi }]) => [name, { width, height, dpi }]),
    ),
    themes: [...[...ownStyles].sort(), ...STANDARD_THEMES].filter(isTheme),
    locales: [...new Set([...localesOf(project), PSEUDO_LOCALE])],
  };
}
