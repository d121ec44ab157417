import {
  type FileSystem,
  filesBelow,
  foldersUpFrom,
  parentOf,
  readProjectFile,
  resolvePath,
  subfoldersOf,
} from '../file-system.js';
import type { Manifest, ProjectDescription } from './description.js';
import { mergeManifests, readManifest } from './manifest.js';
import { skipBrackets, withoutComments } from './source-text.js';

/** MAUI keeps Android's resources in `Platforms/Android/Resources`. */
const MAX_DEPTH_IN_PROJECT = 3;
const MAX_SCANNED_SOURCES = 400;

function projectFileIn(files: FileSystem, folder: string): string | undefined {
  const name = files.list(folder).find((entry) => /\.[cf]sproj$/.test(entry.name))?.name;
  return name && `${folder}/${name}`;
}

/** A project file and those that it refers to, nearest first. */
function closureOf(files: FileSystem, projectFile: string): string[] {
  const closure = new Set([projectFile]);
  for (const path of closure) {
    for (const [, reference] of readProjectFile(files, path).matchAll(
      /<ProjectReference\s+Include=["']([^"']+)/g,
    )) {
      closure.add(resolvePath(parentOf(path), reference));
    }
  }
  return [...closure];
}

/** .NET declares activities, and their themes, in attributes on their classes. */
function readManifestAttributes(files: FileSystem, folder: string): Manifest {
  const likely = (path: string): number => Number(/Activity|Application|AssemblyInfo/.test(path));
  const sources = [...filesBelow(files, folder)]
    .filter((path) => path.endsWith('.cs'))
    .sort((a, b) => likely(b) - likely(a));
  const activityThemes = new Map<string, string>();
  let applicationTheme: string | undefined;
  for (const path of sources.slice(0, MAX_SCANNED_SOURCES)) {
    const text = readProjectFile(files, path);
    if (!text.includes('Theme')) continue;
    const code = withoutComments(text);
    for (const { 0: opening, 1: kind, index } of code.matchAll(
      /[[,:]\s*(Activity|Application)\s*\(/g,
    )) {
      const end = skipBrackets(code, index + opening.length - 1);
      const theme = /\bTheme\s*=\s*"(@[^"]+)"/.exec(code.slice(index, end))?.[1];
      if (theme && kind === 'Application') applicationTheme = theme;
      else if (theme) activityThemes.set(/\bclass\s+(\w+)/.exec(code.slice(end))?.[1] ?? '', theme);
    }
  }
  return { hasApplication: true, applicationTheme, activityThemes };
}

/** A build unpacks each library to `obj/<configuration>/<framework>/lp/<number>/jl`. */
function unpackedLibraries(files: FileSystem, project: string): string[] {
  let level = [`${project}/obj`];
  for (let depth = 0; depth < 4; depth++) {
    level = level.flatMap((folder) => subfoldersOf(files, folder));
    const holder = level.find((folder) => folder.endsWith('/lp'));
    if (holder) return subfoldersOf(files, holder).map((folder) => `${folder}/jl`);
  }
  return [];
}

/** Describes the .NET for Android or Xamarin project that a `Resources` folder belongs to. */
export function describeDotnetProject(
  files: FileSystem,
  res: string,
): ProjectDescription | undefined {
  const folders = [...foldersUpFrom(parentOf(res))].slice(0, MAX_DEPTH_IN_PROJECT);
  const projectFile = folders.map((folder) => projectFileIn(files, folder)).find(Boolean);
  if (!projectFile) return undefined;
  const projects = closureOf(files, projectFile).map(parentOf);
  const home = parentOf(res);
  const manifests = [`${home}/AndroidManifest.xml`, `${home}/Properties/AndroidManifest.xml`].map(
    (path) => readManifest(files, path),
  );
  const manifest = mergeManifests([...manifests, readManifestAttributes(files, home)]);
  const text = readProjectFile(files, projectFile);
  const declared = [...text.matchAll(/<SupportedOSPlatformVersion([^>]*)>\s*(\d+)/g)].find(
    ([, condition]) => condition === '' || condition.includes('android'),
  );
  const localLibraries = unpackedLibraries(files, projects[0]);
  const referenced = projects
    .slice(1)
    .map((folder) => `${folder}/Resources`)
    .filter((folder) => files.stat(folder));
  return {
    resourceFolders: [...referenced.reverse(), res],
    fallbackFolders: [],
    generatedValues: new Map(),
    sourceFolders: projects,
    allFolders: projects,
    manifest,
    minSdk: declared ? Number(declared[2]) : manifest.minSdk,
    dependencies: [],
    localLibraries,
    // MAUI makes drawables from images kept elsewhere, and a project may link files from anywhere.
    isExhaustive:
      localLibraries.length > 0 &&
      !/UseMaui|GoogleServicesJson|<Import\b[^>]*projitems|<AndroidResource\s+Include="(?!Resources)/.test(
        text,
      ),
  };
}
