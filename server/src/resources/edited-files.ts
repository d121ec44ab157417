import { fileNameOf, type FileSystem, parentOf } from './file-system.js';

/** The disk, with the editor's unsaved text over it. */
export function withEditedText(
  disk: FileSystem,
  edited: ReadonlyMap<string, { readonly text: string }>,
): FileSystem {
  return {
    list(directory) {
      const entries = disk.list(directory);
      const unsaved = [...edited.keys()]
        .filter((path) => parentOf(path) === directory)
        .map(fileNameOf);
      const added = unsaved.filter((name) => !entries.some((entry) => entry.name === name));
      if (added.length === 0) return entries;
      return [...entries, ...added.map((name) => ({ name, isDirectory: false }))].sort((a, b) =>
        a.name < b.name ? -1 : 1,
      );
    },
    realPath: (path) => disk.realPath?.(path),
    readBytes: (path) => disk.readBytes(path),
    readText: (path) => edited.get(path) ?? disk.readText(path),
    stat(path) {
      const open = edited.get(path);
      return open ? { isDirectory: false, size: open.text.length } : disk.stat(path);
    },
  };
}
