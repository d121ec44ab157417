import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import type { Problem } from '../diagnostics/rule.js';
import { uriOfPath } from '../host/uris.js';
import { LimitExceeded } from '../limits.js';
import type { LineIndex } from '../xml/line-index.js';
import { toRange } from './convert.js';
import type { Server } from './server.js';

const SOURCE = 'plumbline';
const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Hint,
};
/** Layouts other than the one being edited wait for a pause in typing. */
const PAUSE_MS = 100;

/** Pushes the problems of open layouts. A version that is already stale is never checked. */
export class DiagnosticsPublisher {
  private readonly waiting = new Set<string>();
  /** What was last sent for each document, so that the same is not sent twice. */
  private readonly published = new Map<string, { version: number; json: string }>();
  private timer?: NodeJS.Timeout;
  private readonly referenceUri: string;

  constructor(private readonly server: Server) {
    this.referenceUri = uriOfPath(`${server.assetFolder}/rules`);
  }

  toDiagnostic(
    uri: string,
    lines: LineIndex,
    { rule, severity, range, message, related }: Problem,
  ): Diagnostic {
    return {
      range: toRange(lines, range),
      severity: SEVERITIES[severity],
      code: rule,
      codeDescription: { href: `${this.referenceUri}/${rule}.md` },
      source: SOURCE,
      message,
      relatedInformation: related?.map((other) => ({
        location: { uri, range: toRange(lines, other.range) },
        message: other.message,
      })),
    };
  }

  refreshAll(edited?: string): void {
    if (edited !== undefined) void this.refresh(edited);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.refreshOpen(), PAUSE_MS);
  }

  async refresh(uri: string): Promise<void> {
    if (this.waiting.has(uri)) return;
    this.waiting.add(uri);
    await this.server.settings.ready;
    await this.server.scheduler.settled();
    this.waiting.delete(uri);
    this.publish(uri);
  }

  clear(uri: string): void {
    if (this.published.delete(uri))
      void this.server.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  private async refreshOpen(): Promise<void> {
    for (const uri of this.server.documents.keys()) await this.refresh(uri);
  }

  private publish(uri: string): void {
    const document = this.server.documents.get(uri);
    if (!document || !this.server.isLayout(document)) return this.clear(uri);
    const { version } = document;
    const diagnostics = this.diagnose(uri);
    const json = JSON.stringify(diagnostics);
    const last = this.published.get(uri);
    if (last?.version === version && last.json === json) return;
    this.published.set(uri, { version, json });
    void this.server.connection.sendDiagnostics({ uri, version, diagnostics });
  }

  private diagnose(uri: string): Diagnostic[] {
    try {
      const analysis = this.server.analyze(uri);
      return analysis
        ? this.server.service
            .problemsOf(analysis)
            .map((problem) => this.toDiagnostic(uri, analysis.document.lines, problem))
        : [];
    } catch (error) {
      const isLimit = error instanceof LimitExceeded;
      if (!isLimit) this.server.logFailure('diagnostics', error);
      const message = `Not checked. ${isLimit ? error.message : 'Plumbline failed on this file; its output channel has the details.'}`;
      const start = { line: 0, character: 0 };
      return [
        {
          range: { start, end: start },
          severity: DiagnosticSeverity.Warning,
          source: SOURCE,
          message,
        },
      ];
    }
  }
}
