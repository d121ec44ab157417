import type * as lsp from 'vscode-languageserver';
import type { TextEdit } from '../diagnostics/rule.js';
import type { Location } from '../features/navigation/definition.js';
import { uriOfPath } from '../host/uris.js';
import type { Range } from '../xml/document.js';
import type { LineIndex } from '../xml/line-index.js';

export function toRange(lines: LineIndex, { start, end }: Range): lsp.Range {
  return { start: lines.positionAt(start), end: lines.positionAt(end) };
}

export function fromRange(lines: LineIndex, { start, end }: lsp.Range): Range {
  return { start: lines.offsetAt(start), end: lines.offsetAt(end) };
}

export function toTextEdit(lines: LineIndex, { range, text }: TextEdit): lsp.TextEdit {
  return { range: toRange(lines, range), newText: text };
}

export function toLocation({ path, start, end }: Location): lsp.Location {
  return { uri: uriOfPath(path), range: { start, end } };
}
