import {
  type CompletionItem,
  CompletionItemKind,
  type DocumentSymbol,
  FoldingRangeKind,
  InsertTextFormat,
  MarkupKind,
  SymbolKind,
} from 'vscode-languageserver';
import { colorsIn } from '../features/colors.js';
import { complete } from '../features/completion/index.js';
import type { Completion } from '../features/completion/item.js';
import { hoverAt } from '../features/hover/index.js';
import { sizeHints } from '../features/inlay-hints.js';
import { foldsIn, linkedTagNames, type OutlineEntry, outlineOf } from '../features/structure.js';
import { pathOfUri, uriOfPath } from '../host/uris.js';
import { formatColor } from '../resources/values/value.js';
import type { LineIndex } from '../xml/line-index.js';
import { fromRange, toRange, toTextEdit } from './convert.js';
import type { Server } from './server.js';

const KINDS: Readonly<Record<Completion['kind'], CompletionItemKind>> = {
  tag: CompletionItemKind.Class,
  attribute: CompletionItemKind.Property,
  symbol: CompletionItemKind.EnumMember,
  resource: CompletionItemKind.Reference,
  color: CompletionItemKind.Color,
  unit: CompletionItemKind.Unit,
};

function withoutPlaceholders(snippet: string): string {
  return snippet.replace(
    /\\(.)|\$\{\d+:([^}]*)\}|\$\d+/g,
    (_, escaped?: string, preset?: string) => escaped ?? preset ?? '',
  );
}

function toCompletionItem(
  lines: LineIndex,
  item: Completion,
  takesSnippets: boolean,
): CompletionItem {
  const { label, snippet, range } = item;
  const text =
    snippet === undefined ? label : takesSnippets ? snippet : withoutPlaceholders(snippet);
  return {
    label,
    kind: KINDS[item.kind],
    detail: item.detail,
    documentation: item.documentation
      ? { kind: MarkupKind.Markdown, value: item.documentation }
      : undefined,
    sortText: `${item.rank}${label}`,
    filterText: item.filter,
    textEdit: toTextEdit(lines, { range, text }),
    insertTextFormat: snippet !== undefined && takesSnippets ? InsertTextFormat.Snippet : undefined,
    additionalTextEdits: item.alsoEdits?.length
      ? item.alsoEdits.map((edit) => toTextEdit(lines, edit))
      : undefined,
    command:
      item.leadsOn && takesSnippets
        ? { title: 'Suggest', command: 'editor.action.triggerSuggest' }
        : undefined,
  };
}

function toSymbol(
  lines: LineIndex,
  { name, detail, range, nameRange, children }: OutlineEntry,
): DocumentSymbol {
  return {
    name,
    detail,
    kind: children.length > 0 ? SymbolKind.Struct : SymbolKind.Field,
    range: toRange(lines, range),
    selectionRange: toRange(lines, nameRange),
    children: children.map((child) => toSymbol(lines, child)),
  };
}

function registerColors(server: Server): void {
  const channel = (color: number, shift: number): number => ((color >>> shift) & 0xff) / 255;
  const findColors = server.handler('colours', (analysis) =>
    colorsIn(analysis).map(({ range, color }) => ({
      range: toRange(analysis.document.lines, range),
      color: {
        alpha: channel(color, 24),
        red: channel(color, 16),
        green: channel(color, 8),
        blue: channel(color, 0),
      },
    })),
  );
  server.connection.onDocumentColor(async (params) => (await findColors(params)) ?? []);
  server.connection.onColorPresentation(({ color: { alpha, red, green, blue }, range }) => {
    const label = formatColor(
      [alpha, red, green, blue].reduce((argb, share) => argb * 256 + Math.round(share * 255), 0),
    );
    return [{ label, textEdit: { range, newText: label } }];
  });
}

/** Completion, hover, and what the editor shows of a document's structure. */
export function registerEditingFeatures(server: Server): void {
  const { connection } = server;
  connection.onCompletion(
    server.handler('completion', (analysis, { position }) => {
      const { lines } = analysis.document;
      const { items, dependsOnTyping } = complete(analysis, lines.offsetAt(position));
      const takesSnippets =
        server.capabilities.textDocument?.completion?.completionItem?.snippetSupport === true;
      return {
        isIncomplete: dependsOnTyping,
        items: items.map((item) => toCompletionItem(lines, item, takesSnippets)),
      };
    }),
  );
  connection.onHover(
    server.handler('hover', (analysis, { position }) => {
      const { lines } = analysis.document;
      const hover = hoverAt(analysis, lines.offsetAt(position), uriOfPath);
      return (
        hover && {
          range: toRange(lines, hover.range),
          contents: { kind: MarkupKind.Markdown, value: hover.markdown },
        }
      );
    }),
  );
  connection.onDocumentSymbol(
    server.handler('the outline', ({ document }) =>
      outlineOf(document).map((entry) => toSymbol(document.lines, entry)),
    ),
  );
  connection.onFoldingRanges(
    server.handler('folding', ({ document }) =>
      foldsIn(document).map(({ startLine, endLine, isComment }) => ({
        startLine,
        endLine,
        kind: isComment ? FoldingRangeKind.Comment : undefined,
      })),
    ),
  );
  connection.languages.onLinkedEditingRange(
    server.handler('linked editing', ({ document }, { position }) => {
      const ranges = linkedTagNames(document, document.lines.offsetAt(position));
      return (
        ranges && {
          ranges: ranges.map((range) => toRange(document.lines, range)),
          wordPattern: '[\\w.$:-]+',
        }
      );
    }),
  );
  connection.languages.inlayHint.on(
    server.handler('inlay hints', (analysis, { textDocument, range }) => {
      const path = pathOfUri(textDocument.uri);
      const { lines } = analysis.document;
      if (!server.service.settingsFor(path, server.settings.forPath(path)).settings.inlayHints)
        return [];
      return sizeHints(analysis, fromRange(lines, range)).map(({ offset, label }) => ({
        position: lines.positionAt(offset),
        label,
        paddingLeft: true,
      }));
    }),
  );
  registerColors(server);
}
