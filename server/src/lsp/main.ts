import { createConnection, IPCMessageReader, IPCMessageWriter } from 'vscode-languageserver/node';
import { registerCodeActions } from './code-actions.js';
import { registerEditingFeatures } from './editing.js';
import { registerLifecycle } from './lifecycle.js';
import { registerNavigation } from './navigation.js';
import { registerPreview } from './preview.js';
import { Server } from './server.js';

/** `assetFolder` holds the data and fonts. */
export function startServer(transport: 'stdio' | 'ipc', assetFolder: string): void {
  const connection =
    transport === 'ipc'
      ? createConnection(new IPCMessageReader(process), new IPCMessageWriter(process))
      : createConnection(process.stdin, process.stdout);
  const server = new Server(connection, assetFolder);
  for (const register of [
    registerLifecycle,
    registerPreview,
    registerEditingFeatures,
    registerNavigation,
    registerCodeActions,
  ])
    register(server);
  // A message to a client that has gone away is no reason to die before its `exit` arrives.
  process.on('unhandledRejection', (error) => server.logFailure('a background task', error));
  connection.listen();
}
