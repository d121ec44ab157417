import * as vscode from 'vscode';
import type { HostMessage, PageMessage } from '../../../server/src/protocol.js';
import type { LanguageServer } from '../language-server.js';
import { cursorOffsetIn, revealPlace, savePicture } from './editor-actions.js';
import { loadPage } from './page-shell.js';

export const VIEW_TYPE = 'plumbline.preview';

/** One preview tab. It passes messages between its page, the server and the editor. */
export class PreviewPanel {
  /** A locked preview stays on its file when another layout becomes active. */
  locked = false;

  constructor(
    readonly tab: vscode.WebviewPanel,
    private uri: vscode.Uri | undefined,
    private readonly server: LanguageServer,
    extensionUri: vscode.Uri,
  ) {
    const report = (error: unknown): void =>
      void vscode.window.showErrorMessage(`Plumbline: ${String(error)}`);
    const subscriptions = [
      tab.webview.onDidReceiveMessage((message: PageMessage) =>
        this.receive(message).catch(report),
      ),
      server.onDidChange(() => this.post({ type: 'changed' })),
      vscode.window.onDidChangeTextEditorSelection(
        ({ textEditor }) => this.shows(textEditor.document.uri) && this.postCursor(),
      ),
    ];
    tab.onDidDispose(() => vscode.Disposable.from(...subscriptions).dispose());
    tab.iconPath = vscode.Uri.joinPath(extensionUri, 'media', 'icon.png');
    this.updateTitle();
    loadPage(tab.webview, extensionUri).catch(report);
  }

  shows(uri: vscode.Uri): boolean {
    return uri.toString() === this.uri?.toString();
  }

  show(uri: vscode.Uri): void {
    if (this.shows(uri)) return;
    this.uri = uri;
    this.postFile();
  }

  /** A hidden page is unloaded, and says `ready` again when it comes back. */
  private post(message: HostMessage): void {
    if (this.tab.visible) void this.tab.webview.postMessage(message);
  }

  private postFile(): void {
    this.updateTitle();
    if (this.uri) this.post({ type: 'show', uri: this.uri.toString() });
    this.postCursor();
  }

  private postCursor(): void {
    const offset = this.uri && cursorOffsetIn(this.uri);
    if (offset !== undefined) this.post({ type: 'cursor', offset });
  }

  private updateTitle(): void {
    this.tab.title = `${this.locked ? '[Preview]' : 'Preview'} ${this.uri?.path.split('/').at(-1) ?? ''}`;
  }

  private async receive(message: PageMessage): Promise<void> {
    switch (message.type) {
      case 'ready':
      case 'lock':
        this.locked = message.locked;
        return this.postFile();
      case 'request':
        return this.server.request(message.method, message.params).then(
          (result) => this.post({ type: 'response', id: message.id, result }),
          (error: Error) => this.post({ type: 'response', id: message.id, error: error.message }),
        );
      case 'reveal':
        return this.uri && revealPlace(message.place, this.uri, this.tab.viewColumn);
      case 'save':
        return this.uri && savePicture(message, this.uri);
    }
  }
}
