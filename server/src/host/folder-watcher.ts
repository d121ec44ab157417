import fs from 'node:fs';
import { foldersUpFrom, parentOf, subfoldersOf } from '../resources/file-system.js';
import { nodeFileSystem } from './node-file-system.js';

/** From `root/module/src/main/res`. */
const LEVELS_TO_PROJECT_ROOT = 4;

/** Follows changes to resource folders, where no editor does it for us. */
export class FolderWatcher {
  private readonly watchers = new Map<string, fs.FSWatcher>();

  private readonly resourceFolders = new Set<string>();

  constructor(private readonly onChange: (path: string) => void) {}

  /** Watches `res` folders, their subfolders, and the folders above them that hold a manifest, build script or settings. */
  watchResources(resourceFolders: readonly string[]): void {
    for (const res of resourceFolders) {
      if (this.resourceFolders.has(res) && this.watchers.has(res)) continue;
      this.resourceFolders.add(res);
      const above = [...foldersUpFrom(res)].slice(0, LEVELS_TO_PROJECT_ROOT + 1);
      for (const folder of [...above, ...subfoldersOf(nodeFileSystem, res)]) this.watch(folder);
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
    const isResourceFolder =
      this.resourceFolders.has(path) || this.resourceFolders.has(parentOf(path));
    // A folder that was deleted and made again is a new one to the system.
    if (isResourceFolder) this.forget(path);
    if (isResourceFolder && nodeFileSystem.stat(path)?.isDirectory) this.watch(path);
    this.onChange(path);
  }

  private forget(folder: string): void {
    this.watchers.get(folder)?.close();
    this.watchers.delete(folder);
  }
}
