import * as vscode from 'vscode';

/** Loads the page. It may read the bundled page and fonts, and can reach nothing else. */
export async function loadPage(webview: vscode.Webview, extensionUri: vscode.Uri): Promise<void> {
  const dist = vscode.Uri.joinPath(extensionUri, 'dist');
  webview.options = {
    enableScripts: true,
    localResourceRoots: ['page', 'fonts'].map((folder) => vscode.Uri.joinPath(dist, folder)),
  };
  const template = new TextDecoder().decode(
    await vscode.workspace.fs.readFile(vscode.Uri.joinPath(dist, 'page', 'page.html')),
  );
  const values: Readonly<Record<string, string>> = {
    source: webview.cspSource,
    connect: "'none'",
    base: webview.asWebviewUri(dist).toString(),
  };
  webview.html = template.replace(/\{\{(\w+)\}\}/g, (_, name: string) => values[name]);
}
