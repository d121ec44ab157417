import type { Assets } from '../platform/assets.js';
import { PlatformClasses } from '../platform/classes.js';
import { FactTable } from '../platform/fact-table.js';
import { FactSource } from './fact-source.js';
import { type FileSystem, parentOf } from './file-system.js';
import { FolderSource } from './folder-source.js';
import type { Project, ProjectSettings } from './project/project.js';
import { ResourceTable } from './resource-table.js';
import { SAMPLE_PICTURES } from './sample-data.js';
import { parseStyleName } from './values/references.js';

/** The projects in use, and what has been read of them. */
export class Workspace {
  readonly classes: PlatformClasses;
  private readonly framework: FactSource;
  private readonly builtInLibraries: FactSource;
  private readonly projects = new Map<string, Project>();

  constructor(
    readonly files: FileSystem,
    readonly assets: Assets,
  ) {
    this.classes = new PlatformClasses(assets);
    this.framework = new FactSource(new FactTable(assets, 'framework'));
    this.builtInLibraries = new FactSource(new FactTable(assets, 'libraries'));
  }

  projectOf(layoutPath: string, settings: ProjectSettings): Project {
    const res = parentOf(parentOf(layoutPath));
    const key = JSON.stringify([res, settings]);
    const project = this.projects.get(key) ?? this.open(res, settings);
    this.projects.set(key, project);
    return project;
  }

  private open(res: string, settings: ProjectSettings): Project {
    const { files } = this;
    const { libraryFolder, theme } = settings;
    const folders = (settings.resourceFolders ?? [res]).map(
      (path) => new FolderSource(path, files),
    );
    const libraries =
      libraryFolder === undefined
        ? [this.builtInLibraries]
        : files
            .list(libraryFolder)
            .map(({ name }) => new FolderSource(`${libraryFolder}/${name}/res`, files));
    const minSdk = /minSdkVersion="(\d+)"/.exec(
      files.readText(`${parentOf(res)}/AndroidManifest.xml`)?.text ?? '',
    )?.[1];
    return {
      folders,
      table: new ResourceTable(this.framework, [SAMPLE_PICTURES, ...libraries, ...folders]),
      isComplete: libraryFolder !== undefined,
      minSdk: settings.minSdk ?? (minSdk === undefined ? undefined : Number(minSdk)),
      themeFor: () => ({
        style: parseStyleName(theme ?? 'android:Theme.Material.Light.NoActionBar'),
        origin: theme ? 'setting' : 'default',
      }),
      ownClass: () => undefined,
    };
  }
}
