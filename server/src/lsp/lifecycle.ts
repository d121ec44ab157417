import {
  CodeActionKind,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  FileChangeType,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import manifest from '../../../package.json' with { type: 'json' };
import { pathOfUri } from '../host/uris.js';
import type { Server } from './server.js';

const WATCHED = [
  '**/{res,Resources}/**',
  '**/{values,values-*,layout,layout-*,drawable,drawable-*}/*',
  '**/*.{gradle,kts,toml,csproj,java,kt,cs}',
  '**/{AndroidManifest.xml,gradle.properties,plumbline.json}',
];

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: TextDocumentSyncKind.Incremental,
  completionProvider: { triggerCharacters: ['<', '/', ':', '"', '@', '?', '|'] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  documentLinkProvider: {},
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  linkedEditingRangeProvider: true,
  colorProvider: true,
  inlayHintProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.Refactor] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

function followDocuments(server: Server): void {
  const { documents, service, scheduler, diagnostics } = server;
  documents.onDidChangeContent(({ document }) => {
    scheduler.noteEdit();
    if (service.setText(pathOfUri(document.uri), document.getText()) || server.isLayout(document))
      server.surroundingsChanged(document.uri);
  });
  documents.onDidClose(({ document }) => {
    server.configurations.delete(document.uri);
    diagnostics.clear(document.uri);
    if (service.setText(pathOfUri(document.uri), undefined)) server.surroundingsChanged();
  });
  documents.listen(server.connection);
}

/** Start-up, settings, and changes to documents and files. */
export function registerLifecycle(server: Server): void {
  const { connection, settings } = server;
  const reloadSettings = (pushed?: unknown): void =>
    void settings.refresh(pushed).then(() => server.surroundingsChanged());
  connection.onInitialize((params) => {
    server.capabilities = params.capabilities;
    settings.initialize(params);
    return {
      capabilities: CAPABILITIES,
      serverInfo: { name: manifest.displayName, version: manifest.version },
    };
  });
  connection.onInitialized(() => {
    const { workspace } = server.capabilities;
    void settings.refresh();
    if (workspace?.didChangeConfiguration?.dynamicRegistration)
      void connection.client.register(DidChangeConfigurationNotification.type, {
        section: 'plumbline',
      });
    if (server.clientWatchesFiles)
      void connection.client.register(DidChangeWatchedFilesNotification.type, {
        watchers: WATCHED.map((globPattern) => ({ globPattern })),
      });
    if (!workspace?.workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      settings.changeFolders(
        added.map(({ uri }) => uri),
        removed.map(({ uri }) => uri),
      );
      reloadSettings();
    });
  });
  connection.onDidChangeConfiguration(({ settings: pushed }) => reloadSettings(pushed));
  connection.onDidChangeWatchedFiles(({ changes }) => {
    const pathsOf = (isEdit: boolean): string[] =>
      changes
        .filter(({ type }) => (type === FileChangeType.Changed) === isEdit)
        .map(({ uri }) => pathOfUri(uri));
    server.filesChanged(pathsOf(true), 'edited');
    server.filesChanged(pathsOf(false), 'addedOrRemoved');
  });
  followDocuments(server);
}
