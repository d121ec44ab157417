import type { FileSystem } from '../file-system.js';
import { FolderSource } from '../folder-source.js';
import type { Dependency } from '../project/description.js';
import { openArchive } from './archive.js';
import { type LibraryCaches, resolveLibraries } from './caches.js';

/** A project's real libraries, as far as they are on the disk. */
export interface LibrarySet {
  /** In rising priority. */
  readonly sources: readonly FolderSource[];
  readonly isComplete: boolean;
  readonly notes: readonly string[];
}

export const NO_LIBRARIES: LibrarySet = { sources: [], isComplete: false, notes: [] };

/** Opens libraries, and keeps each open for every project that uses it. */
export class LibraryLoader {
  private readonly opened = new Map<string, FolderSource | { problem: string }>();

  constructor(
    private readonly files: FileSystem,
    private readonly caches: LibraryCaches,
  ) {}

  /** Works in small steps, so that the caller can serve other requests between them. */
  *load(
    dependencies: readonly Dependency[],
    localPaths: readonly string[],
  ): Generator<void, LibrarySet> {
    const { archives, allFound } = yield* resolveLibraries(this.files, this.caches, dependencies);
    const sources: FolderSource[] = [];
    const notes: string[] = [];
    for (const path of [...archives, ...localPaths]) {
      const library = this.opened.get(path) ?? this.open(path);
      this.opened.set(path, library);
      if (library instanceof FolderSource) sources.push(library);
      else notes.push(library.problem);
      yield;
    }
    return { sources, notes, isComplete: allFound && notes.length === 0 };
  }

  private open(path: string): FolderSource | { problem: string } {
    if (!path.endsWith('.aar')) return new FolderSource(`${path}/res`, this.files);
    const archive = openArchive(this.files, path);
    return 'files' in archive ? new FolderSource(`${path}!/res`, archive.files) : archive;
  }
}
