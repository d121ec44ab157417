import fs from 'node:fs';
import path from 'node:path';
import type { FileSystem } from '../resources/file-system.js';
import { decodeXml } from '../xml/decode.js';

/** An absolute path in the form that the core uses: forward slashes, and a lower-case drive letter. */
export function toCorePath(nativePath: string): string {
  const absolute = path.resolve(nativePath).split(path.sep).join('/');
  return absolute.replace(/^[A-Z]:/, (drive) => drive.toLowerCase());
}

function unlessUnreadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function stat(file: string): ReturnType<FileSystem['stat']> {
  const found = unlessUnreadable(() => fs.statSync(file, { throwIfNoEntry: false }));
  // Reading a pipe or a device would never end.
  if (!found || !(found.isFile() || found.isDirectory())) return undefined;
  return { isDirectory: found.isDirectory(), size: found.size };
}

function readBytes(file: string): Uint8Array | undefined {
  return stat(file) && unlessUnreadable(() => fs.readFileSync(file));
}

export const nodeFileSystem: FileSystem = {
  stat,
  readBytes,
  realPath: (file) => unlessUnreadable(() => fs.realpathSync.native(file)),
  list(directory) {
    const entries =
      unlessUnreadable(() => fs.readdirSync(`${directory}/`, { withFileTypes: true })) ?? [];
    return entries
      .map((entry) => ({
        name: entry.name,
        isDirectory: entry.isSymbolicLink()
          ? (stat(`${directory}/${entry.name}`)?.isDirectory ?? false)
          : entry.isDirectory(),
      }))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  },
  readText(file) {
    const bytes = readBytes(file);
    return bytes && decodeXml(bytes);
  },
};
