import * as vscode from 'vscode';
import {
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  type LanguageClient,
  State,
} from 'vscode-languageclient/node';
import { affectsLayouts, isSourceCode, matchesLayoutPattern } from './documents.js';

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
      vscode.workspace.onDidCloseTextDocument(
        (document) => this.relayed.delete(document) && this.withdraw(document),
      ),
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

  /** A rename edits code too, so its ranges must be those of the unsaved text. */
  async withUnsavedCode<T>(request: () => vscode.ProviderResult<T>): Promise<T | null | undefined> {
    const unsaved = vscode.workspace.textDocuments.filter(
      (document) => document.isDirty && isSourceCode(document),
    );
    for (const document of unsaved) this.send(document);
    try {
      return await request();
    } finally {
      for (const document of unsaved) this.withdraw(document);
    }
  }

  dispose(): void {
    vscode.Disposable.from(...this.disposables).dispose();
  }

  private withdraw({ uri }: vscode.TextDocument): void {
    if (this.client.isRunning())
      void this.client.sendNotification(DidCloseTextDocumentNotification.type, {
        textDocument: { uri: uri.toString() },
      });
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
