import type { LayoutFile } from '../engine/core/source.js';
import { enforceLimit } from '../limits.js';
import { type FileSystem, resourceNameOf } from '../resources/file-system.js';
import type { Resources } from '../resources/resources.js';
import type { Reference } from '../resources/values/value.js';
import type { DataNode } from '../xml/data-tree.js';
import { escapeXml } from '../xml/entities.js';
import { NAMESPACE_URIS } from '../xml/namespaces.js';
import { parseXml } from '../xml/parser.js';

const MAX_KEPT = 200;

function toXml({ tag, attributes, children }: DataNode, extra = ''): string {
  const written = Object.entries(attributes).map(
    ([key, value = '']) => ` ${key}="${escapeXml(value)}"`,
  );
  return `<${tag}${extra}${written.join('')}>\n${children.map((child) => toXml(child)).join('')}</${tag}>\n`;
}

/** Parses layout text as a file, with what was wrong with its bytes as a syntax problem. */
export function layoutFileOf(path: string, text: string, decodingProblem?: string): LayoutFile {
  enforceLimit('documentSize', text.length);
  const document = parseXml(text);
  if (decodingProblem === undefined) return { name: resourceNameOf(path), path, document };
  const start = Math.max(0, text.indexOf('\ufffd'));
  const problem = {
    range: { start, end: Math.min(text.length, start + 1) },
    message: decodingProblem,
  };
  return {
    name: resourceNameOf(path),
    path,
    document: { ...document, problems: [problem, ...document.problems] },
  };
}

/** The layout files parsed lately. */
export class LayoutFiles {
  private readonly parsed = new Map<string, LayoutFile>();

  constructor(private readonly files: FileSystem) {}

  /** Nothing if the file cannot be read. Throws `LimitExceeded` for one that is too large. */
  open(path: string, files = this.files): LayoutFile | undefined {
    const known = this.parsed.get(path);
    if (known) return known;
    enforceLimit('documentSize', files.stat(path)?.size ?? 0);
    const decoded = files.readText(path);
    return decoded && this.keep(path, layoutFileOf(path, decoded.text, decoded.problem));
  }

  openResource(reference: Reference, resources: Resources): LayoutFile | undefined {
    const { content, qualifiers } = resources.choose(reference) ?? {};
    if (content?.kind === 'file') return this.open(content.path, content.files);
    if (content?.kind !== 'tree') return undefined;
    const key = `android:${reference.name}:${qualifiers?.text ?? ''}`;
    const text = (): string => toXml(content.root, ` xmlns:android="${NAMESPACE_URIS.android}"`);
    return (
      this.parsed.get(key) ??
      this.keep(key, { name: `android:${reference.name}`, document: parseXml(text()) })
    );
  }

  /** Forgets a file, or all the files in a folder. */
  forget(path: string): void {
    for (const known of this.parsed.keys()) if (known.startsWith(path)) this.parsed.delete(known);
  }

  private keep(key: string, file: LayoutFile): LayoutFile {
    if (this.parsed.size >= MAX_KEPT) this.parsed.clear();
    this.parsed.set(key, file);
    return file;
  }
}
