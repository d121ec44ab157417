// A client of the built language server, over a real connection.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  createMessageConnection,
  type PublishDiagnosticsParams,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { CLI, writeProject } from './cli.js';
import { withNamespaces } from './project.js';

export const MAIN = 'res/layout/main.xml';

/** Waits until `read` gives something. */
export async function eventually<T>(read: () => T | Promise<T>): Promise<NonNullable<T>> {
  for (let tries = 0; tries < 3_000; tries++) {
    const value = await read();
    if (value) return value;
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  throw new Error(`Gave up waiting for ${read}`);
}

/** Starts a server in a temporary project with these files, or in an existing folder. */
export async function startServer(
  files: Record<string, string | Uint8Array> | string = {},
  settings: object = {},
) {
  const root = typeof files === 'string' ? files : writeProject(files);
  const child = spawn(process.execPath, [CLI, 'lsp', '--stdio'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  const published: PublishDiagnosticsParams[] = [];
  const logged: string[] = [];
  const documents = new Map<string, TextDocument>();
  connection.onNotification(
    'textDocument/publishDiagnostics',
    (params) => void published.push(params),
  );
  connection.onNotification('window/logMessage', ({ message }) => void logged.push(message));
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(root).href,
    capabilities: { textDocument: { completion: { completionItem: { snippetSupport: true } } } },
    initializationOptions: settings,
  });
  await connection.sendNotification('initialized', {});
  const uriOf = (file = MAIN) => pathToFileURL(path.join(root, file)).href;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  const request = (method: string, params: object): Promise<any> =>
    connection.sendRequest(method, params);

  /** Opens a file or replaces its text. Returns the position of `$0`, which is taken out. */
  function type(marked: string, file = MAIN) {
    const uri = uriOf(file);
    const declared = file.includes('layout') ? withNamespaces(marked) : marked;
    const text = declared.replace('$0', '');
    const version = (documents.get(uri)?.version ?? 0) + 1;
    if (version === 1)
      void connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri, languageId: 'xml', version, text },
      });
    else
      void connection.sendNotification('textDocument/didChange', {
        textDocument: { uri, version },
        contentChanges: [{ text }],
      });
    documents.set(uri, TextDocument.create(uri, 'xml', version, text));
    return documents.get(uri)!.positionAt(Math.max(0, declared.indexOf('$0')));
  }

  return {
    root,
    pid: child.pid!,
    connection,
    published,
    logged,
    uriOf,
    type,
    request,
    document: (file = MAIN) => documents.get(uriOf(file))!,
    /** Types the text and makes a request at its `$0`. */
    ask: (method: string, marked: string, more: object = {}) =>
      request(`textDocument/${method}`, {
        position: type(marked),
        textDocument: { uri: uriOf() },
        ...more,
      }),
    preview: (configuration?: object, file = MAIN) =>
      request('plumbline/preview', { uri: uriOf(file), configuration }),
    /** The latest diagnostics of the newest version. */
    async diagnostics(file = MAIN) {
      const uri = uriOf(file);
      return (
        await eventually(() =>
          published.findLast(
            (params) => params.uri === uri && params.version === documents.get(uri)!.version,
          ),
        )
      ).diagnostics;
    },
    stop() {
      connection.dispose();
      child.kill();
      if (typeof files !== 'string') fs.rmSync(root, { recursive: true, force: true });
    },
  };
}

export type Client = Awaited<ReturnType<typeof startServer>>;
