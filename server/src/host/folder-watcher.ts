import fs from 'node:fs';
import { parentOf, subfoldersOf } from '../resources/file-system.js';
import { nodeFileSystem } from './node-file-system.js';

/** Follows changes to resource folders, where no editor does it for us. */
export class FolderWatcher {
  private readonly watchers = new Map<string, fs.FSWatcher>();

  constructor(private readonly onChange: (path: string) => void) {}

  /** Watches `res` folders, their subfolders, and the folders above them that hold a manifest or build script. */
  watchResources(resourceFolders: readonly string[]): void {
    for (const res of resourceFolders) {
      if (this.watchers.has(res)) continue;
      const module = parentOf(parentOf(parentOf(res)));
      for (const folder of [res, parentOf(res), module, ...subfoldersOf(nodeFileSystem, res)])
        this.watch(folder);
    }
  }

  watch(folder: string): void {
    if (this.watchers.has(folder)) return;
    try {
      const watcher = fs.watch(folder, { persistent: false }, (_event, name) =>
        this.report(name ? `${folder}/${name}` : folder),
      );
      watcher.on('error', () => this.forget(folder));
      this.watchers.set(folder, watcher);
    } catch {
      // The folder is gone or the system has no watches left; the files are still read when opened.
    }
  }

  private report(path: string): void {
    // A folder that was deleted and made again is a new one to the system.
    this.forget(path);
    if (nodeFileSystem.stat(path)?.isDirectory) this.watch(path);
    this.onChange(path);
  }

  private forget(folder: string): void {
    this.watchers.get(folder)?.close();
    this.watchers.delete(folder);
  }
}
