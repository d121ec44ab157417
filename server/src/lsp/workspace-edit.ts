import type { CreateFile, RenameFile, TextEdit, WorkspaceEdit } from 'vscode-languageserver';

/** Plain changes where they will do, since every client takes those. */
export function toWorkspaceEdit(
  edits: ReadonlyMap<string, TextEdit[]>,
  created: readonly CreateFile[],
  renamed: readonly RenameFile[],
): WorkspaceEdit {
  if (created.length + renamed.length === 0) return { changes: Object.fromEntries(edits) };
  const changed = [...edits].map(([uri, inFile]) => ({
    textDocument: { uri, version: null },
    edits: inFile,
  }));
  return { documentChanges: [...created, ...changed, ...renamed] };
}
