import * as vscode from 'vscode';
import type { PageState } from '../../../server/src/protocol.js';
import { isLayout } from '../documents.js';
import type { LanguageServer } from '../language-server.js';
import { PreviewPanel, VIEW_TYPE } from './panel.js';

/** The open previews: any that are locked to a file, and one that follows the active layout. */
export class PreviewManager
  implements vscode.WebviewPanelSerializer<Partial<PageState> | undefined>, vscode.Disposable
{
  private readonly panels = new Set<PreviewPanel>();
  private readonly subscription = vscode.window.onDidChangeActiveTextEditor((editor) =>
    this.follow(editor),
  );
  private opensNextLayout = false;

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly server: LanguageServer,
  ) {
    this.follow(vscode.window.activeTextEditor);
  }

  async open(uri = vscode.window.activeTextEditor?.document.uri): Promise<void> {
    const document = uri && (await vscode.workspace.openTextDocument(uri));
    if (!document || !(isLayout(document) || document.getText().includes(':layout_'))) {
      void vscode.window.showInformationMessage(
        'Plumbline previews Android layouts. Open an XML file in a res/layout folder first.',
      );
      return;
    }
    this.server.include(document);
    const panels = [...this.panels];
    const existing =
      panels.find((panel) => panel.shows(document.uri)) ?? panels.find((panel) => !panel.locked);
    existing?.show(document.uri);
    if (existing) existing.tab.reveal(undefined, true);
    else
      this.adopt(
        vscode.window.createWebviewPanel(VIEW_TYPE, 'Preview', {
          viewColumn: vscode.ViewColumn.Beside,
          preserveFocus: true,
        }),
        document.uri,
      );
  }

  openWithNextLayout(): void {
    this.opensNextLayout = true;
    this.follow(vscode.window.activeTextEditor);
  }

  deserializeWebviewPanel(
    tab: vscode.WebviewPanel,
    state: Partial<PageState> | undefined,
  ): Promise<void> {
    this.adopt(
      tab,
      typeof state?.uri === 'string' ? vscode.Uri.parse(state.uri) : undefined,
    ).locked = state?.locked === true;
    this.follow(vscode.window.activeTextEditor);
    return Promise.resolve();
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private adopt(tab: vscode.WebviewPanel, uri: vscode.Uri | undefined): PreviewPanel {
    const panel = new PreviewPanel(tab, uri, this.server, this.extensionUri);
    this.panels.add(panel);
    tab.onDidDispose(() => this.panels.delete(panel));
    return panel;
  }

  private follow(editor: vscode.TextEditor | undefined): void {
    const layout = editor && isLayout(editor.document) ? editor.document.uri : undefined;
    void vscode.commands.executeCommand('setContext', 'plumbline.isLayout', layout !== undefined);
    if (!layout) return;
    for (const panel of this.panels) if (!panel.locked) panel.show(layout);
    if (this.opensNextLayout) void this.open(layout);
    this.opensNextLayout = false;
  }
}
