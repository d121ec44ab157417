import type { FileSystem } from './file-system.js';

/** The disk, with the editor's unsaved text over it. */
export function withEditedText(
  disk: FileSystem,
  edited: ReadonlyMap<string, { readonly text: string }>,
): FileSystem {
  return {
    list: (directory) => disk.list(directory),
    readBytes: (path) => disk.readBytes(path),
    readText: (path) => edited.get(path) ?? disk.readText(path),
    stat(path) {
      const open = edited.get(path);
      return open ? { isDirectory: false, size: open.text.length } : disk.stat(path);
    },
  };
}
