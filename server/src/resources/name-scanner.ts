import { LIMITS } from '../limits.js';
import type { FileSystem } from './file-system.js';
import { detached } from '../xml/detached.js';

/** Finds names in files without parsing them, and remembers them by file. */
export class NameScanner {
  private readonly byFile = new Map<string, ReadonlyMap<string, number>>();
  /** Translations repeat one another's names, so each is kept once. */
  private readonly interned = new Map<string, string>();

  /** The pattern's first group is a name. */
  constructor(
    private readonly files: FileSystem,
    private readonly pattern: RegExp,
  ) {}

  /** Each name's first offset, counting `\r\n` as one character. */
  namesIn(path: string): ReadonlyMap<string, number> {
    const known = this.byFile.get(path);
    if (known) return known;
    const names = new Map<string, number>();
    const isSmall = (this.files.stat(path)?.size ?? 0) <= LIMITS.valuesSize.maximum;
    const text = isSmall ? (this.files.readText(path)?.text.replaceAll('\r\n', '\n') ?? '') : '';
    for (const { 1: name, index } of text.matchAll(this.pattern)) {
      if (name && !names.has(name)) names.set(this.intern(name), index);
    }
    this.byFile.set(path, names);
    return names;
  }

  /** Forgets a file, or all the files in a folder. */
  forget(path: string): void {
    if (this.byFile.delete(path)) return;
    for (const known of this.byFile.keys())
      if (known.startsWith(`${path}/`)) this.byFile.delete(known);
  }

  private intern(name: string): string {
    const kept = this.interned.get(name) ?? detached(name);
    this.interned.set(kept, kept);
    return kept;
  }
}
