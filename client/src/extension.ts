import * as vscode from 'vscode';
import { LanguageServer } from './language-server.js';
import { PreviewManager } from './preview/manager.js';
import { VIEW_TYPE } from './preview/panel.js';

let server: LanguageServer | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const started = (server = new LanguageServer(context.extensionUri));
  const previews = new PreviewManager(context.extensionUri, started);
  context.subscriptions.push(
    started,
    previews,
    vscode.commands.registerCommand('plumbline.openPreview', (uri?: unknown) =>
      previews.open(uri instanceof vscode.Uri ? uri : undefined),
    ),
    vscode.commands.registerCommand('plumbline.restartServer', () => started.restart()),
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, previews),
  );
  // `npm start` asks for the preview to open with the sample app.
  const isSample =
    context.extensionMode === vscode.ExtensionMode.Development &&
    process.env.PLUMBLINE_OPEN_PREVIEW === '1';
  if (isSample) previews.openWithNextLayout();
}

export function deactivate(): Promise<void> | undefined {
  return server?.stop();
}
