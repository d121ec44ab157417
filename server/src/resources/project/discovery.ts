import { type FileSystem, fileNameOf, parentOf } from '../file-system.js';
import { NAMESPACE_URIS } from '../../xml/namespaces.js';
import { parseFolderName } from '../qualifiers.js';
import { RESOURCE_TYPES } from '../values/references.js';
import type { ProjectDescription } from './description.js';
import { describeDotnetProject } from './dotnet.js';
import { describeGradleProject } from './gradle.js';
import { NO_MANIFEST, readManifest } from './manifest.js';

const LONE_FILE: ProjectDescription = {
  resourceFolders: [],
  fallbackFolders: [],
  generatedValues: new Map(),
  sourceFolders: [],
  manifest: NO_MANIFEST,
  dependencies: [],
  localLibraries: [],
  isExhaustive: false,
};

export function isLayoutPath(path: string): boolean {
  return /\/layout(?:-[^/]+)?\/[^/]+\.a?xml$/i.test(path);
}

/** A file outside every resource folder counts as a layout if it sizes a view. */
export function isLayoutDocument(path: string, text: string): boolean {
  const isOtherResource =
    RESOURCE_TYPES.has(parseFolderName(fileNameOf(parentOf(path))).type) ||
    /\/values[^/]*\/[^/]+$/.test(path);
  return (
    isLayoutPath(path) ||
    (!isOtherResource && text.includes(NAMESPACE_URIS.android) && text.includes(':layout_'))
  );
}

/** The `res` folder of a layout; nothing for a file that lies elsewhere. */
export function resourceFolderOf(layoutPath: string): string | undefined {
  return isLayoutPath(layoutPath) ? parentOf(parentOf(layoutPath)) : undefined;
}

/** Whether a change to a file can change what `describeProject` finds. */
export function describesProject(path: string): boolean {
  return /^AndroidManifest\.xml$|^gradle\.properties$|\.(?:gradle|gradle\.kts|toml|[cf]sproj|cs)$/.test(
    fileNameOf(path),
  );
}

function describeBareFolder(files: FileSystem, res: string): ProjectDescription {
  const home = parentOf(res);
  const manifest = readManifest(files, `${home}/AndroidManifest.xml`);
  const sourceFolders = ['java', 'kotlin', 'src'].map((name) => `${home}/${name}`);
  return { ...LONE_FILE, resourceFolders: [res], sourceFolders, manifest, minSdk: manifest.minSdk };
}

/** Works out the project around a `res` folder from its path alone. */
export function describeProject(files: FileSystem, res: string | undefined): ProjectDescription {
  if (res === undefined) return LONE_FILE;
  const dotnet = fileNameOf(res) === 'Resources' ? describeDotnetProject(files, res) : undefined;
  return dotnet ?? describeGradleProject(files, res) ?? describeBareFolder(files, res);
}
