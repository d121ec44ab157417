import type { Analysis } from '../analysis/analysis.js';
import { parentOf } from '../resources/file-system.js';
import type { XmlDocument } from '../xml/document.js';
import { escapeXml } from '../xml/entities.js';
import { parseXml } from '../xml/parser.js';
import { insertAt, lineEndOf } from './edits.js';
import type { FileEdit, TextEdit } from './rule.js';

const DECLARATION = '<?xml version="1.0" encoding="utf-8"?>';
const INDENT = '    ';

/** Whether a name can be a field of the R class. */
export function isUsableName(name: string): boolean {
  return /^[A-Za-z_][\w.]*$/.test(name);
}

/** `base`, or `base_2` and so on where that is taken. */
export function freeName(base: string, isTaken: (name: string) => boolean): string {
  let name = base;
  for (let count = 2; isTaken(name); count++) name = `${base}_${count}`;
  return name;
}

function resourceFolderOf({ file }: Analysis): string | undefined {
  return file.path ? parentOf(parentOf(file.path)) : undefined;
}

/** Nothing where the file is too broken to tell where the entry belongs. */
function appendEntry(document: XmlDocument, entry: string): TextEdit | undefined {
  const { root, lines, text } = document;
  if (root?.tag !== 'resources' || document.problems.length > 0) return undefined;
  const lineEnd = lineEndOf(document);
  const last = root.children.at(-1);
  const line = lineEnd + ((last && lines.indentAt(last.start)) || INDENT) + entry;
  if (!root.endTag)
    return {
      range: { start: root.end - '/>'.length, end: root.end },
      text: `>${line}${lineEnd}</resources>`,
    };
  const contentEnd = text.slice(0, root.endTag.start).trimEnd().length;
  const endsLine = text.slice(contentEnd, root.endTag.start).includes('\n');
  return insertAt(contentEnd, endsLine ? line : line + lineEnd);
}

/**
 * Adds a value to the usual file for its type, beside the layout: `values/strings.xml` for a string.
 * `content` is XML.
 */
export function addValueResource(
  analysis: Analysis,
  type: string,
  name: string,
  content: string,
): FileEdit | undefined {
  const folder = resourceFolderOf(analysis);
  if (folder === undefined) return undefined;
  const path = `${folder}/values/${type}s.xml`;
  const entry = `<${type} name="${escapeXml(name)}">${content}</${type}>`;
  const { files } = analysis.surroundings;
  if (!files.stat(path)) {
    const lines = [DECLARATION, '<resources>', INDENT + entry, '</resources>', ''];
    return { path, edits: [insertAt(0, lines.join(lineEndOf(analysis.document)))] };
  }
  const edit = appendEntry(parseXml(files.readText(path)?.text ?? ''), entry);
  return edit && { path, edits: [edit] };
}

/** Creates `type/name.xml` beside the layout's folder, from the lines of its root element. */
export function addFileResource(
  analysis: Analysis,
  type: string,
  name: string,
  root: readonly string[],
): FileEdit | undefined {
  const folder = resourceFolderOf(analysis);
  if (folder === undefined || !/^[a-z][a-z\d_]*$/.test(name)) return undefined;
  const path = `${folder}/${type}/${name}.xml`;
  if (analysis.surroundings.files.stat(path)) return undefined;
  const text = [DECLARATION, ...root, ''].join(lineEndOf(analysis.document));
  return { path, edits: [insertAt(0, text)] };
}

/** Spells text so that a values file gives back exactly that text. */
export function asStringResource(text: string): string {
  const escaped = text
    .replace(/[\\'"]|^[@?]/g, '\\$&')
    .replaceAll('\n', '\\n')
    .replaceAll('\t', '\\t')
    .replace(/[&<>]/g, escapeXml)
    .replace(/[^ -\ufffd]/g, (code) => `\\u${code.charCodeAt(0).toString(16).padStart(4, '0')}`);
  // Outside quotes, white space collapses.
  return /^ | $| {2}/.test(text) ? `"${escaped}"` : escaped;
}
