import * as vscode from 'vscode';
import { LanguageClient, State, TransportKind } from 'vscode-languageclient/node';
import type { ChangedNotification, Requests } from '../../server/src/protocol.js';
import { DocumentRelay } from './document-relay.js';
import { isLayout, LAYOUT_PATTERN } from './documents.js';

const CHANGED: ChangedNotification = 'plumbline/changed';

/** Starts the server when the first layout opens, and says when previews should ask again. */
export class LanguageServer implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly client: LanguageClient;
  private readonly relay: DocumentRelay;
  private readonly disposables: vscode.Disposable[];

  constructor(extensionUri: vscode.Uri) {
    const module = vscode.Uri.joinPath(extensionUri, 'dist', 'plumbline.js').fsPath;
    this.client = new LanguageClient(
      'plumbline',
      'Plumbline',
      { module, args: ['lsp'], transport: TransportKind.ipc },
      {
        documentSelector: [{ scheme: 'file', pattern: LAYOUT_PATTERN }],
        middleware: {
          provideRenameEdits: (document, position, name, token, next) =>
            this.relay.withUnsavedCode(() => next(document, position, name, token)),
        },
        // The client restarts a server that dies, unless it dies this often in three minutes.
        connectionOptions: { maxRestartCount: 10 },
      },
    );
    this.relay = new DocumentRelay(this.client);
    const startFor = (document: vscode.TextDocument): void => {
      if (!isLayout(document)) return;
      this.relay.add(document);
      void this.start().catch(() => undefined);
    };
    this.disposables = [
      this.changed,
      this.relay,
      this.client.onNotification(CHANGED, () => this.changed.fire()),
      this.client.onDidChangeState(
        ({ newState }) => newState === State.Running && this.changed.fire(),
      ),
      vscode.workspace.onDidOpenTextDocument(startFor),
    ];
    vscode.workspace.textDocuments.forEach(startFor);
  }

  /** Gives the server a document's text even if it is not where layouts usually are. */
  include(document: vscode.TextDocument): void {
    this.relay.add(document);
  }

  async request(method: keyof Requests, params: unknown): Promise<unknown> {
    await this.start();
    return this.client.sendRequest(method, params);
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.start();
  }

  async stop(): Promise<void> {
    if (this.client.isRunning()) await this.client.stop();
  }

  dispose(): void {
    vscode.Disposable.from(...this.disposables).dispose();
  }

  private async start(): Promise<void> {
    if (!this.client.isRunning()) await this.client.start();
  }
}
