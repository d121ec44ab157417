import { posix } from 'node:path';
import type { DecodedText } from '../xml/decode.js';

export interface DirectoryEntry {
  readonly name: string;
  readonly isDirectory: boolean;
}

/** Paths are absolute, with forward slashes. What cannot be read is absent; nothing throws. */
export interface FileSystem {
  /** Sorted by name. */
  list(directory: string): readonly DirectoryEntry[];
  stat(path: string): { readonly isDirectory: boolean; readonly size: number } | undefined;
  /** With symbolic links resolved. A file system that has none leaves it out. */
  realPath?(path: string): string | undefined;
  readBytes(path: string): Uint8Array | undefined;
  readText(path: string): DecodedText | undefined;
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The resource that a file defines: `icon.9.png` is `icon`. */
export function resourceNameOf(path: string): string {
  return fileNameOf(path).replace(/(?:\.9)?\.[^.]*$/, '');
}

/** `relative` may use either kind of slash, and may itself be absolute. */
export function resolvePath(folder: string, relative: string): string {
  const forward = relative.replaceAll('\\', '/');
  const joined = /^(?:\/|[A-Za-z]:\/)/.test(forward) ? forward : `${folder}/${forward}`;
  // Normalising would make a network share's two slashes one.
  const share = joined.startsWith('//') ? '/' : '';
  return share + posix.normalize(joined).replace(/(.)\/$/, '$1');
}

export function isInside(path: string, folder: string): boolean {
  return path === folder || path.startsWith(`${folder}/`);
}

/** A folder and those above it, nearest first. */
export function* foldersUpFrom(folder: string): Generator<string> {
  for (let current = folder; current !== '' && current !== '/'; current = parentOf(current))
    yield current;
}

export function subfoldersOf(files: FileSystem, folder: string): string[] {
  return files
    .list(folder)
    .flatMap(({ name, isDirectory }) => (isDirectory ? [`${folder}/${name}`] : []));
}

const MAX_PROJECT_FILE_SIZE = 2 * 1024 * 1024;

/** The text of a build script, manifest or source file; empty if it is absent or too large to be one. */
export function readProjectFile(files: FileSystem, path: string): string {
  const size = files.stat(path)?.size ?? Infinity;
  return size <= MAX_PROJECT_FILE_SIZE ? (files.readText(path)?.text ?? '') : '';
}

const MAX_WALKED_FOLDERS = 20_000;
const NEVER_SOURCE = /^(?:\..*|build|bin|obj|node_modules)$/;

/** The files below a folder, breadth first. It skips build output, and a folder that links lead to again. */
export function* filesBelow(files: FileSystem, root: string): Generator<string> {
  const folders = [root];
  const walked = new Set<string>();
  for (const folder of folders) {
    const real = files.realPath?.(folder) ?? folder;
    if (walked.has(real)) continue;
    walked.add(real);
    for (const { name, isDirectory } of files.list(folder)) {
      if (!isDirectory) yield `${folder}/${name}`;
      else if (folders.length < MAX_WALKED_FOLDERS && !NEVER_SOURCE.test(name))
        folders.push(`${folder}/${name}`);
    }
  }
}
