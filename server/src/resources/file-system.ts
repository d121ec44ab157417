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
