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
  allFolders: [],
  manifest: NO_MANIFEST,
  dependencies: [],
  localLibraries: [],
  isExhaustive: false,
};

export function isLayoutPath(path: string): boolean {
  return /\/layout(?:-[^/]+)?\/[^/]+\.a?xml$/i.test(path);
}

/** A manifest, or a file in the folder of another type of resource. */
export function isOtherResource(path: string): boolean {
  const { type } = parseFolderName(fileNameOf(parentOf(path)));
  return (
    fileNameOf(path) === 'AndroidManifest.xml' ||
    type === 'values' ||
    (type !== 'layout' && RESOURCE_TYPES.has(type) && /\/(?:res|Resources)\//.test(path))
  );
}

/** Outside a `res/layout` folder, a file counts as a layout only if its text says so. */
export function isLayoutDocument(path: string, text: string): boolean {
  if (isLayoutPath(path) && /\/(?:res(?:-[^/]+)?|Resources)\/[^/]+\/[^/]+$/.test(path)) return true;
  return (
    !isOtherResource(path) &&
    text.includes(NAMESPACE_URIS.android) &&
    (isLayoutPath(path) || text.includes(':layout_'))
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
