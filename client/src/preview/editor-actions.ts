import * as vscode from 'vscode';
import type { PageMessage, Place } from '../../../server/src/protocol.js';

function editorOf(uri: vscode.Uri): vscode.TextEditor | undefined {
  return vscode.window.visibleTextEditors.find(
    ({ document }) => document.uri.toString() === uri.toString(),
  );
}

export function cursorOffsetIn(uri: vscode.Uri): number | undefined {
  const editor = editorOf(uri);
  return editor?.document.offsetAt(editor.selection.active);
}

/** Moves the cursor, opening the file where the layout's editor is. The focus stays in the preview. */
export async function revealPlace(
  { uri, line, character }: Place,
  layout: vscode.Uri,
  previewColumn: vscode.ViewColumn | undefined,
): Promise<void> {
  const target = vscode.Uri.parse(uri);
  const elsewhere =
    previewColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Two : vscode.ViewColumn.One;
  const viewColumn = (editorOf(target) ?? editorOf(layout))?.viewColumn ?? elsewhere;
  await vscode.window.showTextDocument(target, {
    viewColumn,
    preserveFocus: true,
    selection: new vscode.Range(line, character, line, character),
  });
}

/** The only write that a preview makes, and only where the user says. */
export async function savePicture(
  { format, base64 }: Extract<PageMessage, { type: 'save' }>,
  layout: vscode.Uri,
): Promise<void> {
  const name = `${layout.path.replace(/^.*\/|\.[^.]*$/g, '')}.${format}`;
  // A picture left in a layout folder would break the app's build.
  const folder =
    vscode.workspace.getWorkspaceFolder(layout)?.uri ?? vscode.Uri.joinPath(layout, '../../..');
  const target = await vscode.window.showSaveDialog({
    defaultUri: vscode.Uri.joinPath(folder, name),
    filters: { [format.toUpperCase()]: [format] },
  });
  if (target) await vscode.workspace.fs.writeFile(target, Buffer.from(base64, 'base64'));
}
