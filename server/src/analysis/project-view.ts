import { ViewClasses } from '../engine/inflate/view-classes.js';
import type { Assets } from '../platform/assets.js';
import type { Device } from '../platform/devices.js';
import type { FileSystem } from '../resources/file-system.js';
import type { Project } from '../resources/project/project.js';
import { Resources } from '../resources/resources.js';
import { Theme } from '../resources/theme.js';
import { parseStyleName } from '../resources/values/references.js';
import { formatReference, type Reference } from '../resources/values/value.js';
import type { Workspace } from '../resources/workspace.js';
import type { LayoutFiles } from './layout-files.js';

/** Dragging the screen's corner makes a device for every size on the way. */
const MAX_DEVICES = 12;

/** A theme that is like one that could not be found, going by its name. */
function standInFor({ name }: Reference, resources: Resources): Reference {
  const tone = /Dark(?!ActionBar)|Night/.test(name.replace('DayNight', '')) ? 'Dark' : 'DayNight';
  const family = /AppCompat/.test(name)
    ? 'AppCompat'
    : /MaterialComponents/.test(name)
      ? 'MaterialComponents'
      : 'Material3';
  const likely = parseStyleName(
    `Theme.${family}.${family === 'Material3' ? tone : 'DayNight'}.NoActionBar`,
  );
  return resources.style(likely).brokenAt
    ? parseStyleName('android:Theme.Material.Light.NoActionBar')
    : likely;
}

/** Without a whole theme beneath it, no widget would have a style. */
function createTheme(resources: Resources, reference: Reference): Theme {
  const style = resources.style(reference);
  return new Theme(
    resources,
    style,
    style.brokenAt && new Theme(resources, resources.style(standInFor(style.brokenAt, resources))),
  );
}

/** What has been worked out about a project and holds until one of its resources changes. */
export class ProjectView {
  readonly classes: ViewClasses;
  readonly assets: Assets;
  readonly files: FileSystem;
  private readonly devices = new Map<
    string,
    { resources: Resources; themes: Map<string, Theme> }
  >();

  constructor(
    readonly project: Project,
    workspace: Workspace,
    readonly layoutFiles: LayoutFiles,
  ) {
    this.assets = workspace.assets;
    this.files = workspace.files;
    this.classes = new ViewClasses(workspace.classes, (className) => project.ownClass(className));
  }

  theme(style: Reference, device: Device): Theme {
    const deviceKey = JSON.stringify(device);
    const known = this.devices.get(deviceKey) ?? {
      resources: new Resources(this.project.table, device),
      themes: new Map<string, Theme>(),
    };
    if (this.devices.size >= MAX_DEVICES) this.devices.clear();
    this.devices.set(deviceKey, known);
    const { resources, themes } = known;
    const theme = themes.get(formatReference(style)) ?? createTheme(resources, style);
    themes.set(formatReference(style), theme);
    return theme;
  }
}
