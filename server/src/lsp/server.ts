import {
  type ClientCapabilities,
  type Connection,
  ErrorCodes,
  ResponseError,
  TextDocuments,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Analysis } from '../analysis/analysis.js';
import { FolderWatcher } from '../host/folder-watcher.js';
import { libraryCachesOfUser } from '../host/library-caches.js';
import { assetsIn } from '../host/node-assets.js';
import { nodeFileSystem } from '../host/node-file-system.js';
import { pathOfUri } from '../host/uris.js';
import { LimitExceeded } from '../limits.js';
import type { ChangedNotification, Configuration } from '../protocol.js';
import { isLayoutDocument } from '../resources/project/discovery.js';
import { LayoutService } from '../service.js';
import { DiagnosticsPublisher } from './diagnostics.js';
import { EditorSettings } from './editor-settings.js';
import { Scheduler } from './scheduler.js';

const CHANGED: ChangedNotification = 'plumbline/changed';

/** What the handlers of one connection share. */
export class Server {
  readonly documents = new TextDocuments(TextDocument);
  readonly scheduler = new Scheduler((error) => this.logFailure('background work', error));
  readonly service: LayoutService;
  readonly settings: EditorSettings;
  readonly diagnostics: DiagnosticsPublisher;
  /** The configuration that each file was last previewed on. Its diagnostics and hovers use it too. */
  readonly configurations = new Map<string, Configuration>();
  capabilities: ClientCapabilities = {};
  private readonly watcher = new FolderWatcher((path) =>
    this.filesChanged([path], 'addedOrRemoved'),
  );

  constructor(
    readonly connection: Connection,
    readonly assetFolder: string,
  ) {
    const inBackground = (steps: Iterator<void>): void =>
      void this.scheduler.inBackground(steps).then(() => this.surroundingsChanged());
    this.service = new LayoutService(nodeFileSystem, assetsIn(assetFolder), {
      caches: libraryCachesOfUser(),
      inBackground,
    });
    this.settings = new EditorSettings(connection);
    this.diagnostics = new DiagnosticsPublisher(this);
  }

  get clientWatchesFiles(): boolean {
    return this.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
  }

  /** Other XML is open only so that its unsaved text counts. */
  isLayout(document: TextDocument): boolean {
    return isLayoutDocument(pathOfUri(document.uri), document.getText());
  }

  /** Throws `LimitExceeded`. */
  analyze(uri: string): Analysis | undefined {
    const { service } = this;
    const path = pathOfUri(uri);
    const document = this.documents.get(uri);
    if (document && !this.isLayout(document)) return undefined;
    const analysis = service.analyze(
      path,
      service.optionsFor(path, this.configurations.get(uri) ?? {}, this.settings.forPath(path)),
    );
    for (const problem of service.settingsFor(path, this.settings.forPath(path)).problems)
      this.settings.warn(problem);
    if (!this.clientWatchesFiles) this.watcher.watchResources(service.resourceFolders());
    return analysis;
  }

  /** Runs a request. A failure is logged and answered, and the server lives on. */
  async answer<Result>(what: string, work: () => Result): Promise<Result | null> {
    await this.settings.ready;
    try {
      return work();
    } catch (error) {
      if (error instanceof LimitExceeded) return null;
      if (error instanceof ResponseError) throw error;
      this.logFailure(what, error);
      throw new ResponseError(
        ErrorCodes.InternalError,
        `Plumbline failed in ${what}: ${String(error)}`,
      );
    }
  }

  /** A handler for a request about a layout. Any other document gets `null`. */
  handler<Params extends { textDocument: { uri: string } }, Result>(
    what: string,
    work: (analysis: Analysis, params: Params) => Result | undefined,
  ): (params: Params) => Promise<Result | null> {
    return (params) =>
      this.answer(what, () => {
        const analysis = this.analyze(params.textDocument.uri);
        return (analysis && work(analysis, params)) ?? null;
      });
  }

  logFailure(what: string, error: unknown): void {
    this.connection.console.error(
      `Failure in ${what}: ${error instanceof Error ? (error.stack ?? error.message) : String(error)}`,
    );
  }

  filesChanged(paths: readonly string[], change: 'edited' | 'addedOrRemoved'): void {
    if (paths.filter((path) => this.service.fileChanged(path, change)).length > 0)
      this.surroundingsChanged();
  }

  /** Something that layouts depend on has changed, so every open one may have. */
  surroundingsChanged(edited?: string): void {
    this.diagnostics.refreshAll(edited);
    void this.connection.sendNotification(CHANGED, { uri: edited });
    if (edited === undefined && this.capabilities.workspace?.inlayHint?.refreshSupport)
      void this.connection.languages.inlayHint.refresh();
  }
}
