import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CreateFile,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { Analysis } from '../analysis/analysis.js';
import { refactoringsAt } from '../diagnostics/refactorings/index.js';
import type { Fix } from '../diagnostics/rule.js';
import { uriOfPath } from '../host/uris.js';
import { LineIndex } from '../xml/line-index.js';
import { fromRange, toTextEdit } from './convert.js';
import type { Server } from './server.js';
import { toWorkspaceEdit } from './workspace-edit.js';

/** Selecting a whole file should not work out the fixes of every problem in it. */
const MAX_PROBLEMS = 20;

function editFor(
  { document, surroundings: { files } }: Analysis,
  uri: string,
  { edits, otherFiles = [] }: Fix,
): WorkspaceEdit {
  const byUri = new Map(
    edits.length > 0 ? [[uri, edits.map((edit) => toTextEdit(document.lines, edit))]] : [],
  );
  for (const other of otherFiles) {
    const lines = new LineIndex(files.readText(other.path)?.text ?? '');
    byUri.set(
      uriOfPath(other.path),
      other.edits.map((edit) => toTextEdit(lines, edit)),
    );
  }
  const created = otherFiles
    .filter(({ path }) => !files.stat(path))
    .map(({ path }) => CreateFile.create(uriOfPath(path), { ignoreIfExists: true }));
  return toWorkspaceEdit(byUri, created, []);
}

function actionsFor(
  server: Server,
  analysis: Analysis,
  { textDocument: { uri }, range, context }: CodeActionParams,
): CodeAction[] {
  const { lines } = analysis.document;
  const { start, end } = fromRange(lines, range);
  const wants = (kind: string): boolean =>
    context.only?.some((only) => kind.startsWith(only) || only.startsWith(kind)) ?? true;
  const problems = wants(CodeActionKind.QuickFix)
    ? server.service
        .problemsOf(analysis)
        .filter((problem) => problem.range.start <= end && start <= problem.range.end)
    : [];
  const fixes = problems.slice(0, MAX_PROBLEMS).flatMap((problem) =>
    (problem.fixes?.() ?? []).map((fix) => ({
      title: fix.title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [server.diagnostics.toDiagnostic(uri, lines, problem)],
      edit: editFor(analysis, uri, fix),
    })),
  );
  const refactorings = (wants(CodeActionKind.Refactor) ? refactoringsAt(analysis, start) : [])
    .filter(({ title }) => !fixes.some((fix) => fix.title === title))
    .map((fix) => ({
      title: fix.title,
      kind: CodeActionKind.Refactor,
      edit: editFor(analysis, uri, fix),
    }));
  return [...fixes, ...refactorings];
}

export function registerCodeActions(server: Server): void {
  server.connection.onCodeAction(
    server.handler('quick fixes', (analysis, params) => actionsFor(server, analysis, params)),
  );
}
