import {
  type Connection,
  type InitializeParams,
  MessageType,
  ShowMessageNotification,
} from 'vscode-languageserver';
import { nodeFileSystem } from '../host/node-file-system.js';
import { pathOfUri } from '../host/uris.js';
import type { Settings } from '../protocol.js';
import { isInside } from '../resources/file-system.js';
import { validateSettings } from '../resources/project/settings-file.js';

const SECTION = 'plumbline';

/** The editor's `plumbline.*` settings, for each folder of the workspace. */
export class EditorSettings {
  /** Settles once the latest settings have arrived. */
  ready: Promise<void> = Promise.resolve();
  private folders: readonly string[] = [];
  private readonly warned = new Set<string>();
  private canAsk = false;
  private pushed: unknown = {};
  /** The deepest folder comes first, and the settings for files outside every folder last. */
  private byFolder: { folder: string; settings: Settings }[] = [];

  constructor(private readonly connection: Connection) {}

  initialize({
    capabilities,
    workspaceFolders,
    rootUri,
    initializationOptions,
  }: InitializeParams): void {
    this.canAsk = capabilities.workspace?.configuration === true;
    this.folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    this.pushed = (initializationOptions as unknown) ?? {};
  }

  changeFolders(added: readonly string[], removed: readonly string[]): void {
    this.folders = [...this.folders.filter((uri) => !removed.includes(uri)), ...added];
  }

  /** `pushed` is what a client that cannot be asked has sent. */
  refresh(pushed?: unknown): Promise<void> {
    this.pushed = (pushed as Record<string, unknown> | null | undefined)?.[SECTION] ?? this.pushed;
    return (this.ready = this.load());
  }

  /** Shows a problem with the settings, once. */
  warn(problem: string): void {
    if (this.warned.has(problem)) return;
    this.warned.add(problem);
    void this.connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Warning,
      message: `Plumbline: ${problem.replace(/\]\(/g, '] (')}`,
    });
  }

  forPath(path: string): Settings {
    return (
      this.byFolder.find(({ folder }) => folder === '' || isInside(path, folder))?.settings ?? {}
    );
  }

  private async load(): Promise<void> {
    const scopes = [...this.folders.toSorted((a, b) => b.length - a.length), undefined];
    const items = scopes.map((scopeUri) => ({ scopeUri, section: SECTION }));
    const answers = (
      this.canAsk ? await this.connection.workspace.getConfiguration(items).catch(() => []) : []
    ) as unknown[] | null;
    this.byFolder = scopes.map((uri, index) => {
      const folder = uri === undefined ? '' : pathOfUri(uri).replace(/\/$/, '');
      const { settings, problems } = validateSettings(
        nodeFileSystem,
        answers?.[index] ?? this.pushed,
        folder,
        "The editor's settings",
      );
      for (const problem of problems) this.warn(problem);
      // The editor cannot tell its default from a choice, and the default must not overrule plumbline.json.
      return { folder, settings: { ...settings, inlayHints: settings.inlayHints || undefined } };
    });
  }
}
