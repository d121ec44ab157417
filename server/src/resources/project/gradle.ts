import {
  type FileSystem,
  fileNameOf,
  foldersUpFrom,
  parentOf,
  readProjectFile,
  resolvePath,
  subfoldersOf,
} from '../file-system.js';
import type { Manifest, ProjectDescription } from './description.js';
import { type GradleScript, GradleScriptReader } from './gradle-script.js';
import { mergeManifests, readManifest } from './manifest.js';
import { withoutComments } from './source-text.js';
import { VersionCatalog } from './version-catalog.js';

/** `module/src/main/res` is three below its module, and a custom folder is seldom deeper. */
const MAX_DEPTH_IN_MODULE = 6;
const MAIN_SETS = ['main', 'androidMain'];
/** Plugins, and the frameworks that link their own modules in, can add what no script names. */
const ADDS_UNSEEN = /includeBuild|flutter|react|google-services/i;

interface Module {
  readonly folder: string;
  readonly script: GradleScript;
  readonly manifest: Manifest;
  readonly mainFolders: readonly string[];
  readonly otherFolders: readonly string[];
}

/** A Gradle build, read from its files and never run. */
class GradleBuild {
  readonly hidesDependencies: boolean;
  private readonly settings: string;
  private readonly sharedText: string;
  private readonly catalog: VersionCatalog;
  private readonly modules = new Map<string, Module>();

  constructor(
    private readonly files: FileSystem,
    private readonly root: string,
  ) {
    this.settings = withoutComments(scriptText(files, root, 'settings'));
    const properties = readProjectFile(files, `${root}/gradle.properties`).replace(
      /^([\w.]+)[ \t]*=[ \t]*(.*?)\r?$/gm,
      '$1 = "$2"',
    );
    this.sharedText = `${properties}\n${this.withApplied(root)}`;
    this.catalog = new VersionCatalog(readProjectFile(files, `${root}/gradle/libs.versions.toml`));
    this.hidesDependencies =
      ADDS_UNSEEN.test(this.settings) ||
      files.stat(`${root}/buildSrc`) !== undefined ||
      /subprojects[^]*mplementation/.test(this.sharedText);
  }

  module(folder: string): Module {
    const module = this.modules.get(folder) ?? this.readModule(folder);
    this.modules.set(folder, module);
    return module;
  }

  /** A module and all that it depends on, nearest first. */
  closureOf(module: Module): Module[] {
    const closure = new Set([module]);
    for (const { script } of closure)
      for (const path of script.modules) closure.add(this.module(this.folderOf(path)));
    return [...closure];
  }

  /** The app that shows a library module's layouts: one that depends on it, else any. */
  applicationAround(module: Module): Module | undefined {
    const applications = this.includedPaths()
      .map((path) => this.module(this.folderOf(path)))
      .filter(({ script, manifest }) => script.isApplication || manifest.applicationTheme);
    return (
      applications.find((application) => this.closureOf(application).includes(module)) ??
      applications.at(0)
    );
  }

  private includedPaths(): string[] {
    const lists = this.settings.match(/\binclude\b[\s(]*(?:["'][^"'\n]+["'][\s,]*)+/g) ?? [];
    return lists.flatMap((list) =>
      [...list.matchAll(/["']:?([^"']+)["']/g)].map((match) => `:${match[1]}`),
    );
  }

  private folderOf(written: string): string {
    // A type-safe accessor spells `:core-ui` as `coreUi`.
    const loose = (path: string): string => path.replace(/^:|[-_]/g, '').toLowerCase();
    const path =
      this.includedPaths().find((included) => loose(included) === loose(written)) ?? written;
    const moves = this.settings.matchAll(
      /project\(\s*["']([^"']+)["']\s*\)\.projectDir\s*=[^"'\n]*["']([^"']+)["']/g,
    );
    const moved = [...moves].find((match) => match[1] === path)?.[2];
    return resolvePath(
      this.root,
      moved?.replace(/^\$\{?\w+\}?\//, '') ?? path.replace(/^:/, '').replaceAll(':', '/'),
    );
  }

  /** A folder's build script, after the scripts that it applies. */
  private withApplied(folder: string): string {
    const text = scriptText(this.files, folder, 'build');
    const applied = [
      ...withoutComments(text).matchAll(/apply[\s(]*from\s*[:=][^"'\n]*["']([^"']+)["']/g),
    ].map(([, path]) =>
      resolvePath(
        folder,
        path.replace(/^\$\{?(?:rootDir|rootProject\.\w+)\}?/, () => this.root),
      ),
    );
    return [...applied.map((path) => readProjectFile(this.files, path)), text].join('\n');
  }

  private readModule(folder: string): Module {
    const { files } = this;
    const text = this.withApplied(folder);
    const read = new GradleScriptReader(text, this.sharedText, this.catalog).read();
    const script = {
      ...read,
      isExhaustive: read.isExhaustive && text !== '' && !ADDS_UNSEEN.test(text),
    };
    const sets = subfoldersOf(files, `${folder}/src`).filter(
      (set) => !/^test|Test/.test(fileNameOf(set)),
    );
    const [mainSets, otherSets] = [true, false].map((isMain) =>
      sets.filter((set) => MAIN_SETS.includes(fileNameOf(set)) === isMain),
    );
    const existing = (written: readonly string[], from: readonly string[]): string[] =>
      [
        ...from.map((set) => `${set}/res`),
        ...written.map((path) => resolvePath(folder, path)),
      ].filter((path) => files.stat(path)?.isDirectory);
    return {
      folder,
      script: {
        ...script,
        sourceFolders: [
          ...[...mainSets, ...otherSets].flatMap((set) => [`${set}/java`, `${set}/kotlin`]),
          ...script.sourceFolders.map((path) => resolvePath(folder, path)),
        ],
      },
      manifest: mergeManifests(
        [...mainSets, folder].map((set) => readManifest(files, `${set}/AndroidManifest.xml`)),
      ),
      mainFolders: existing(script.mainResourceFolders, mainSets),
      otherFolders: existing(script.otherResourceFolders, otherSets),
    };
  }
}

function scriptText(files: FileSystem, folder: string, name: 'build' | 'settings'): string {
  return (
    readProjectFile(files, `${folder}/${name}.gradle`) ||
    readProjectFile(files, `${folder}/${name}.gradle.kts`)
  );
}

function hasScript(files: FileSystem, folder: string, name: 'build' | 'settings'): boolean {
  return [`${folder}/${name}.gradle`, `${folder}/${name}.gradle.kts`].some((path) =>
    files.stat(path),
  );
}

function localLibrariesOf(files: FileSystem, { folder, script }: Module): string[] {
  const paths = script.localLibraries.map((path) => resolvePath(folder, path));
  return paths
    .flatMap((path) => [path, ...files.list(path).map(({ name }) => `${path}/${name}`)])
    .filter((path) => path.endsWith('.aar'));
}

/** Describes the Gradle module that a `res` folder belongs to. React Native's and Flutter's `android/` are such builds. */
export function describeGradleProject(
  files: FileSystem,
  res: string,
): ProjectDescription | undefined {
  const folder = [...foldersUpFrom(parentOf(res))]
    .slice(0, MAX_DEPTH_IN_MODULE)
    .find((candidate) => hasScript(files, candidate, 'build'));
  if (!folder) return undefined;
  const build = new GradleBuild(
    files,
    [...foldersUpFrom(folder)].find((candidate) => hasScript(files, candidate, 'settings')) ??
      folder,
  );
  const module = build.module(folder);
  const closure = build.closureOf(module);
  const isApplication =
    module.script.isApplication || module.manifest.applicationTheme !== undefined;
  const application = isApplication ? undefined : build.applicationAround(module);
  const around = application
    ? build.closureOf(application).filter((other) => !closure.includes(other))
    : [];
  const all = [...closure, ...around];
  const mainFolders = closure.toReversed().flatMap((part) => part.mainFolders);
  const resourceFolders = [
    ...new Set(mainFolders.includes(res) ? mainFolders : [...mainFolders, res]),
  ];
  const fallbacks = [
    ...around.toReversed().flatMap((part) => part.mainFolders),
    ...closure.toReversed().flatMap((part) => part.otherFolders),
  ];
  const ownManifest = readManifest(files, `${parentOf(res)}/AndroidManifest.xml`);
  return {
    resourceFolders,
    fallbackFolders: [...new Set(fallbacks)].filter((path) => !resourceFolders.includes(path)),
    generatedValues: new Map(all.toReversed().flatMap(({ script }) => [...script.generatedValues])),
    sourceFolders: [...new Set(closure.flatMap(({ script }) => script.sourceFolders))],
    manifest: mergeManifests([
      ownManifest,
      module.manifest,
      ...(application ? [application.manifest] : []),
      ...closure.map((part) => ({ ...part.manifest, minSdk: undefined })),
    ]),
    minSdk: module.script.minSdk ?? module.manifest.minSdk,
    dependencies: all.flatMap(({ script }) => script.dependencies),
    localLibraries: closure.flatMap((part) => localLibrariesOf(files, part)),
    isExhaustive: !build.hidesDependencies && closure.every(({ script }) => script.isExhaustive),
  };
}
