import * as vscode from 'vscode';
import {
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  type LanguageClient,
  State,
} from 'vscode-languageclient/node';
import { affectsLayouts, matchesLayoutPattern } from './documents.js';

/**
 * Sends the server the text of documents that the client does not claim, such as an unsaved
 * `strings.xml`. Claiming them would put Plumbline in the way of a general XML extension.
 */
export class DocumentRelay implements vscode.Disposable {
  private readonly relayed = new Set<vscode.TextDocument>();
  private readonly disposables: vscode.Disposable[];

  constructor(private readonly client: LanguageClient) {
    this.disposables = [
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length === 0) return;
        if (this.relayed.has(document)) this.send(document);
        else if (affectsLayouts(document)) this.add(document);
      }),
      vscode.workspace.onDidCloseTextDocument((document) => {
        if (!this.relayed.delete(document) || !client.isRunning()) return;
        void client.sendNotification(DidCloseTextDocumentNotification.type, {
          textDocument: { uri: document.uri.toString() },
        });
      }),
      client.onDidChangeState(
        ({ newState }) =>
          newState === State.Running && this.relayed.forEach((document) => this.send(document)),
      ),
    ];
    for (const document of vscode.workspace.textDocuments)
      if (document.isDirty && affectsLayouts(document)) this.add(document);
  }

  add(document: vscode.TextDocument): void {
    if (matchesLayoutPattern(document) || this.relayed.has(document)) return;
    this.relayed.add(document);
    this.send(document);
  }

  dispose(): void {
    vscode.Disposable.from(...this.disposables).dispose();
  }

  /** Opening a document again replaces its text. */
  private send(document: vscode.TextDocument): void {
    if (!this.client.isRunning()) return;
    void this.client.sendNotification(
      DidOpenTextDocumentNotification.type,
      this.client.code2ProtocolConverter.asOpenTextDocumentParams(document),
    );
  }
}
