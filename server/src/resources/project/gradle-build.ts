import {
  type FileSystem,
  fileNameOf,
  readProjectFile,
  resolvePath,
  subfoldersOf,
} from '../file-system.js';
import type { Manifest } from './description.js';
import { countSourcesOfResources } from './gradle-certainty.js';
import { type GradleScript, GradleScriptReader } from './gradle-script.js';
import { mergeManifests, readManifest } from './manifest.js';
import { withoutComments } from './source-text.js';
import { VersionCatalog } from './version-catalog.js';

const MAIN_SETS = ['main', 'androidMain'];
const APPLY_FROM = /\bapply[\s(]*from\s*[:=]([^"'\n]*)["']([^"']+)["']/g;
const ROOT_VARIABLE = /^\$\{?(?:rootDir|rootProject\.\w+)\}?/;

export interface Module {
  readonly folder: string;
  readonly script: GradleScript;
  readonly manifest: Manifest;
  readonly mainFolders: readonly string[];
  /** Those of flavours and build types. */
  readonly otherFolders: readonly string[];
  readonly sourceFolders: readonly string[];
  readonly isExhaustive: boolean;
}

/** The path of a folder's Groovy or Kotlin script, if it has one. */
export function findScript(
  files: FileSystem,
  folder: string,
  name: 'build' | 'settings',
): string | undefined {
  const names = name === 'build' ? [name, fileNameOf(folder)] : [name];
  return names
    .flatMap((stem) => [`${folder}/${stem}.gradle`, `${folder}/${stem}.gradle.kts`])
    .find((path) => files.stat(path));
}

/** A Gradle build, read from its files and never run. */
export class GradleBuild {
  /** The settings, the root script or `buildSrc` may add to a module what its own script does not say. */
  readonly mayAddToModules: boolean;
  private readonly settings: string;
  private readonly sharedText: string;
  private readonly catalog: VersionCatalog;
  private readonly modules = new Map<string, Module>();

  constructor(
    private readonly files: FileSystem,
    private readonly root: string,
  ) {
    this.settings = withoutComments(
      readProjectFile(files, findScript(files, root, 'settings') ?? ''),
    );
    const properties = readProjectFile(files, `${root}/gradle.properties`).replace(
      /^([\w.]+)[ \t]*=[ \t]*(.*?)\r?$/gm,
      '$1 = "$2"',
    );
    const rootScript = this.scriptOf(root);
    this.sharedText = `${properties}\n${rootScript}`;
    this.catalog = new VersionCatalog(readProjectFile(files, `${root}/gradle/libs.versions.toml`));
    const reachesModules =
      /\b(?:subprojects|allprojects|project\s*\()/.test(rootScript) &&
      (countSourcesOfResources(rootScript) > 0 || /\bapply\b/.test(rootScript));
    this.mayAddToModules =
      reachesModules ||
      /includeBuild|\bapply\b/.test(this.settings) ||
      files.stat(`${root}/buildSrc`) !== undefined;
  }

  module(folder: string): Module {
    const module = this.modules.get(folder) ?? this.readModule(folder);
    this.modules.set(folder, module);
    return module;
  }

  moduleFolders(): string[] {
    return this.includedPaths().map((path) => this.folderOf(path));
  }

  /** A module and all that it depends on, nearest first. */
  closureOf(module: Module): Module[] {
    const closure = new Set([module]);
    for (const { script } of closure)
      for (const path of script.modules) closure.add(this.module(this.folderOf(path)));
    return [...closure];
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

  private resolve(folder: string, written: string): string {
    return resolvePath(
      folder,
      written.replace(ROOT_VARIABLE, () => this.root),
    );
  }

  /** A folder's build script without comments. A script that it applies stands in place of that statement. */
  private scriptOf(folder: string): string {
    const read = (path: string): string => withoutComments(readProjectFile(this.files, path));
    return read(findScript(this.files, folder, 'build') ?? '').replace(
      APPLY_FROM,
      (statement, call: string, path: string) => {
        const applied = read(this.resolve(call.includes('rootProject') ? this.root : folder, path));
        return applied === '' ? statement : `\n${applied}\n`;
      },
    );
  }

  private readModule(folder: string): Module {
    const { files } = this;
    const text = this.scriptOf(folder);
    const script = new GradleScriptReader(text, this.sharedText, this.catalog).read();
    const sets = subfoldersOf(files, `${folder}/src`).filter(
      (set) => !/^test|Test/.test(fileNameOf(set)),
    );
    const [mainSets, otherSets] = [true, false].map((isMain) =>
      sets.filter((set) => MAIN_SETS.includes(fileNameOf(set)) === isMain),
    );
    const resolveAll = (written: readonly string[]): string[] =>
      written.map((path) => this.resolve(folder, path));
    const exists = (path: string): boolean => files.stat(path)?.isDirectory === true;
    const [mainDeclared, otherDeclared] = [
      script.mainResourceFolders,
      script.otherResourceFolders,
    ].map(resolveAll);
    const manifests = [
      ...resolveAll(script.manifest ? [script.manifest] : []),
      ...[...mainSets, folder, ...otherSets].map((set) => `${set}/AndroidManifest.xml`),
    ];
    return {
      folder,
      script,
      manifest: mergeManifests(
        manifests.map((path) =>
          readManifest(files, path, (written) => script.variables.interpolate(written)),
        ),
      ),
      mainFolders: [...mainSets.map((set) => `${set}/res`), ...mainDeclared].filter(exists),
      otherFolders: [...otherSets.map((set) => `${set}/res`), ...otherDeclared].filter(exists),
      sourceFolders: [
        ...[...mainSets, ...otherSets].flatMap((set) => [`${set}/java`, `${set}/kotlin`]),
        ...resolveAll(script.sourceFolders),
      ],
      // A declared folder that is not there is one that the build makes.
      isExhaustive:
        text !== '' && script.isExhaustive && [...mainDeclared, ...otherDeclared].every(exists),
    };
  }
}
