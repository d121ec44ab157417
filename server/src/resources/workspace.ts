import type { Assets } from '../platform/assets.js';
import { PlatformClasses } from '../platform/classes.js';
import { FactTable } from '../platform/fact-table.js';
import { isSourcePath, OwnClasses } from './classes/own-classes.js';
import { FactSource } from './fact-source.js';
import { type FileSystem, filesBelow, isInside, parentOf } from './file-system.js';
import { FolderSource } from './folder-source.js';
import type { LibraryCaches } from './libraries/caches.js';
import { LibraryLoader, type LibrarySet, NO_LIBRARIES } from './libraries/library-set.js';
import type { ProjectDescription } from './project/description.js';
import {
  describeProject,
  describesProject,
  isLayoutPath,
  resourceFolderOf,
} from './project/discovery.js';
import { generatedValues } from './project/generated-values.js';
import type { Project, ProjectSettings } from './project/project.js';
import { anyThemeSets, chooseTheme } from './project/themes.js';
import { ResourceTable } from './resource-table.js';
import { SAMPLE_PICTURES } from './sample-data.js';
import { parseStyleName } from './values/references.js';

export interface WorkspaceOptions {
  readonly caches?: LibraryCaches;
  /**
   * Runs slow work a step at a time while nothing else waits. With it, built-in figures stand in
   * for a project's libraries until they are read; without it, they are read at once.
   */
  readonly inBackground?: (steps: Iterator<void>) => void;
}

/** A folder with more files than this is indexed between keystrokes, and meanwhile no name counts as missing. */
const MAX_FILES_INDEXED_AT_ONCE = 500;

const BUILD_OUTPUT = /\/build\/(?:generated|intermediates|tmp|kotlin)\//;

function remember<T>(cache: Map<string, T>, key: string, make: () => T): T {
  const value = cache.get(key) ?? make();
  cache.set(key, value);
  return value;
}

/** The projects in use, and what has been read of them. */
export class Workspace {
  readonly classes: PlatformClasses;
  private readonly framework: FactSource;
  private readonly builtInLibraries: FactSource;
  private readonly libraryLoader: LibraryLoader;
  private readonly descriptions = new Map<string, ProjectDescription>();
  private readonly folders = new Map<string, FolderSource>();
  private readonly librarySets = new Map<string, LibrarySet>();
  private readonly ownClasses = new Map<string, OwnClasses>();
  private readonly indexing = new Set<FolderSource>();
  private readonly projects = new Map<string, Project>();

  constructor(
    readonly files: FileSystem,
    readonly assets: Assets,
    private readonly options: WorkspaceOptions = {},
  ) {
    this.classes = new PlatformClasses(assets);
    this.framework = new FactSource(new FactTable(assets, 'framework'));
    this.builtInLibraries = new FactSource(new FactTable(assets, 'libraries'));
    this.libraryLoader = new LibraryLoader(files, options.caches ?? {});
  }

  /** The same object until something other than a layout's text changes. */
  projectOf(
    layoutPath: string,
    { theme, resourceFolders, libraryFolder, minSdk, viewClasses }: ProjectSettings,
  ): Project {
    const res = resourceFolderOf(layoutPath);
    const settings = { theme, resourceFolders, libraryFolder, minSdk, viewClasses };
    return remember(this.projects, JSON.stringify([res, settings]), () => {
      const description = remember(this.descriptions, res ?? '', () =>
        describeProject(this.files, res),
      );
      return this.assemble(description, settings);
    });
  }

  /** The `res` folders read so far. */
  resourceFolders(): string[] {
    return [...this.folders.keys()];
  }

  /** Returns whether the file can matter to any layout. */
  fileChanged(path: string, change: 'edited' | 'addedOrRemoved'): boolean {
    const folders = [...this.folders.values()].filter(
      (folder) => isInside(path, folder.path) || isInside(folder.path, path),
    );
    for (const folder of folders) {
      if (change === 'edited') folder.fileEdited(path);
      else folder.fileAddedOrRemoved(path);
    }
    if (change === 'edited' && isLayoutPath(path)) return true;
    if (folders.length === 0 && BUILD_OUTPUT.test(path)) return false;
    // A resource outside every known folder may be the first of a new source set.
    const isNewFolder = change !== 'edited' && folders.length === 0 && /\/res(?:\/|$)/.test(path);
    if (describesProject(path) || isNewFolder) {
      this.descriptions.clear();
      for (const [key, set] of this.librarySets) if (!set.isComplete) this.librarySets.delete(key);
    }
    if (isSourcePath(path)) this.ownClasses.clear();
    const matters =
      folders.length > 0 || describesProject(path) || isNewFolder || isSourcePath(path);
    if (matters) this.projects.clear();
    return matters;
  }

  private assemble(description: ProjectDescription, settings: ProjectSettings): Project {
    const { theme, resourceFolders, libraryFolder, viewClasses = {} } = settings;
    const open = (path: string): FolderSource =>
      remember(this.folders, path, () => this.openFolder(path));
    const folders = (resourceFolders ?? description.resourceFolders).map(open);
    const fallbackFolders = resourceFolders ? [] : description.fallbackFolders.map(open);
    const libraries = this.librariesOf(description, libraryFolder);
    const knowsLibraries =
      libraries.isComplete && (libraryFolder !== undefined || description.isExhaustive);
    // Beside real libraries the built-in figures only fill gaps; alone, they are a library like any other.
    const [builtIn, gapFiller] = knowsLibraries
      ? [[], []]
      : libraries.sources.length > 0
        ? [[], [this.builtInLibraries]]
        : [[this.builtInLibraries], []];
    const table = new ResourceTable(
      this.framework,
      [...builtIn, ...libraries.sources, ...folders],
      [
        SAMPLE_PICTURES,
        ...gapFiller,
        generatedValues(description.generatedValues),
        ...fallbackFolders,
      ],
    );
    const { sourceFolders } = description;
    const classes = remember(
      this.ownClasses,
      sourceFolders.join(),
      () => new OwnClasses(this.files, sourceFolders, this.classes),
    );
    const isIndexed = (): boolean => !folders.some((folder) => this.indexing.has(folder));
    const unreadable = (): string[] => folders.flatMap((folder) => [...folder.unreadable.values()]);
    return {
      folders,
      table,
      get isComplete() {
        return knowsLibraries && isIndexed() && unreadable().length === 0;
      },
      minSdk: settings.minSdk ?? description.minSdk,
      notes: () => [...libraries.notes, ...unreadable()],
      themeFor: (activity, text) =>
        theme
          ? { style: parseStyleName(theme), origin: 'setting' }
          : chooseTheme(description, table, folders, activity, text),
      anyThemeSets: (key, resources) =>
        anyThemeSets(key, resources, [...folders, ...fallbackFolders], description.manifest),
      ownClass: (name) =>
        Object.hasOwn(viewClasses, name)
          ? { ...classes.find(name), parent: viewClasses[name], laysOut: undefined }
          : classes.find(name),
      likelyViewClasses: () => [...Object.keys(viewClasses), ...classes.likelyViews()],
      inflatesWithoutParent: (name) => classes.inflatesWithoutParent(name),
      ownFiles: () => [
        ...[...folders, ...fallbackFolders].flatMap((folder) => [
          ...folder.allFiles(),
          `${parentOf(folder.path)}/AndroidManifest.xml`,
        ]),
        ...classes.paths(),
        ...description.allFolders.flatMap((folder) => [...filesBelow(this.files, folder)]),
      ],
    };
  }

  private openFolder(path: string): FolderSource {
    const folder = new FolderSource(path, this.files);
    const { inBackground } = this.options;
    if (inBackground && folder.allFiles().length > MAX_FILES_INDEXED_AT_ONCE) {
      this.indexing.add(folder);
      inBackground(this.indexNames(folder));
    }
    return folder;
  }

  private *indexNames(folder: FolderSource): Generator<void> {
    yield* folder.preloadNames();
    this.indexing.delete(folder);
    this.projects.clear();
  }

  private librariesOf(description: ProjectDescription, folder: string | undefined): LibrarySet {
    const listed =
      folder === undefined
        ? undefined
        : this.files
            .list(folder)
            .filter(({ name, isDirectory }) => isDirectory || name.endsWith('.aar'));
    const dependencies = listed ? [] : description.dependencies;
    const paths =
      listed?.map(({ name }) => `${folder ?? ''}/${name}`) ?? description.localLibraries;
    const key = JSON.stringify([dependencies, paths]);
    const known = this.librarySets.get(key);
    if (known) return known;
    const { inBackground } = this.options;
    const isSlow = inBackground !== undefined && dependencies.length + paths.length > 0;
    const steps = this.loadLibraries(key, this.libraryLoader.load(dependencies, paths), isSlow);
    this.librarySets.set(key, NO_LIBRARIES);
    if (isSlow) inBackground(steps);
    else Array.from(steps);
    return this.librarySets.get(key) ?? NO_LIBRARIES;
  }

  private *loadLibraries(
    key: string,
    loading: Generator<void, LibrarySet>,
    inBackground: boolean,
  ): Generator<void> {
    const set = yield* loading;
    if (inBackground) for (const source of set.sources) yield* source.preload();
    this.librarySets.set(key, set);
    if (inBackground) this.projects.clear();
  }
}
