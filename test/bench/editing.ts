// Typing into the language server, as an editor does it.
import { execFileSync } from 'node:child_process';
import type { Client } from '../support/lsp.js';

/** Opens a layout, and returns one keystroke at `marker`: it settles when its diagnostics and preview have both arrived. */
export function keystrokes(
  client: Client,
  text: string,
  marker = 'Title of row 0',
  file = 'res/layout/main.xml',
) {
  client.type(text, file);
  const uri = client.uriOf(file);
  const start = client.document(file).positionAt(client.document(file).getText().indexOf(marker));
  let version = 1;
  let heldImages: string[] = [];
  return async () => {
    version++;
    const range = { start, end: { ...start, character: start.character + 1 } };
    const diagnosed = new Promise<void>((resolve) =>
      client.connection.onNotification(
        'textDocument/publishDiagnostics',
        (params) => params.uri === uri && params.version === version && resolve(),
      ),
    );
    void client.connection.sendNotification('textDocument/didChange', {
      textDocument: { uri, version },
      contentChanges: [{ range, text: String.fromCharCode(65 + (version % 26)) }],
    });
    const [preview] = await Promise.all([
      client.request('plumbline/preview', { uri, heldImages }),
      diagnosed,
    ]);
    if (preview.version !== version || preview.refusal)
      throw new Error(`No picture of version ${version}: ${preview.refusal}`);
    heldImages = [...heldImages, ...Object.keys(preview.images)];
  };
}

export function residentMegabytes(pid: number) {
  return Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' })) / 1024;
}
