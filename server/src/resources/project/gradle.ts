import {
  type FileSystem,
  fileNameOf,
  foldersUpFrom,
  parentOf,
  resolvePath,
} from '../file-system.js';
import type { Manifest, ProjectDescription } from './description.js';
import { findScript, GradleBuild, type Module } from './gradle-build.js';
import { mergeManifests, NO_MANIFEST, readManifest } from './manifest.js';

/** `module/src/main/res` is three below its module, and a custom folder is seldom deeper. */
const MAX_DEPTH_IN_MODULE = 6;

function isApplication({ script, manifest }: Module): boolean {
  return script.isApplication || manifest.applicationTheme !== undefined;
}

/** The app that shows a library module's layouts. Unless exactly one depends on it, its theme is only a guess. */
function applicationAround(
  build: GradleBuild,
  library: Module,
): { application?: Module; manifest: Manifest } {
  const isMain = ({ folder }: Module): number =>
    Number(/^(?:app|mobile)$/.test(fileNameOf(folder)));
  const applications = build
    .moduleFolders()
    .map((folder) => build.module(folder))
    .filter(isApplication)
    .sort((a, b) => isMain(b) - isMain(a));
  const users = applications.filter((application) =>
    build.closureOf(application).includes(library),
  );
  const application = users.at(0) ?? applications.at(0);
  const { manifest = NO_MANIFEST } = application ?? {};
  return {
    application,
    manifest:
      users.length === 1
        ? manifest
        : { ...manifest, applicationTheme: undefined, likelyTheme: manifest.applicationTheme },
  };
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
    .find((candidate) => findScript(files, candidate, 'build'));
  if (!folder) return undefined;
  const build = new GradleBuild(
    files,
    [...foldersUpFrom(folder)].find((candidate) => findScript(files, candidate, 'settings')) ??
      folder,
  );
  const module = build.module(folder);
  const closure = build.closureOf(module);
  const { application, manifest } = isApplication(module)
    ? { application: undefined, manifest: NO_MANIFEST }
    : applicationAround(build, module);
  const around = application
    ? build.closureOf(application).filter((other) => !closure.includes(other))
    : [];
  const all = [...closure, ...around];
  const mainFolders = closure.toReversed().flatMap((part) => part.mainFolders);
  const resourceFolders = [...new Set([...mainFolders, res])];
  const fallbacks = [
    ...all.toReversed().flatMap((part) => part.otherFolders),
    ...around.toReversed().flatMap((part) => part.mainFolders),
  ];
  const isDeclared = [...module.mainFolders, ...module.otherFolders].includes(res);
  return {
    resourceFolders,
    fallbackFolders: [...new Set(fallbacks)].filter((path) => !resourceFolders.includes(path)),
    generatedValues: new Map(all.toReversed().flatMap(({ script }) => [...script.generatedValues])),
    sourceFolders: [...new Set(closure.flatMap((part) => part.sourceFolders))],
    allFolders: [folder, ...build.moduleFolders()].map((path) => `${path}/src`),
    manifest: mergeManifests([
      readManifest(files, `${parentOf(res)}/AndroidManifest.xml`),
      module.manifest,
      manifest,
      ...closure.map((part) => part.manifest),
    ]),
    minSdk: module.script.minSdk ?? module.manifest.minSdk,
    dependencies: all.flatMap(({ script }) => script.dependencies),
    localLibraries: closure.flatMap((part) => localLibrariesOf(files, part)),
    isExhaustive:
      isDeclared && !build.mayAddToModules && closure.every((part) => part.isExhaustive),
  };
}
