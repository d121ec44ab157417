import type { Problem } from '../diagnostics/rule.js';
import type { Severity } from '../protocol.js';
import type { Range, XmlDocument } from '../xml/document.js';
import { print, printable, type Style, styled } from './terminal.js';

interface ReportedProblem extends Problem {
  /** Those on which it shows. */
  readonly configurations: string[];
}

export interface FileReport {
  readonly name: string;
  document?: XmlDocument;
  readonly problems: Map<string, ReportedProblem>;
  configurationCount: number;
}

/** Lines and columns count from 1, and the end is exclusive. */
interface Region {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

const COLORS: Readonly<Record<Severity, Style>> = { error: 'red', warning: 'yellow', info: 'blue' };
const FRAME_WIDTH = 110;

export function regionOf({ document }: FileReport, range: Range): Region {
  const [start, end] = [range.start, range.end].map(
    (offset) => document?.lines.positionAt(offset) ?? { line: 0, character: 0 },
  );
  return {
    line: start.line + 1,
    column: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
  };
}

export function problemsIn({ problems }: FileReport): ReportedProblem[] {
  return [...problems.values()].sort((a, b) => a.range.start - b.range.start);
}

export function toJson(report: FileReport): unknown {
  const problems = problemsIn(report).map(
    ({ rule, severity, range, message, related, configurations }) => ({
      rule,
      severity,
      ...regionOf(report, range),
      message,
      related: related?.map((other) => ({
        ...regionOf(report, other.range),
        message: other.message,
      })),
      configurations: report.configurationCount > 1 ? configurations : undefined,
    }),
  );
  return { file: report.name, problems };
}

/** A line of the file with a range marked under it. Of a long line only the part around the range shows. */
function frame(report: FileReport, range: Range, style: Style, mark: string, label = ''): string {
  const { line, column, endLine, endColumn } = regionOf(report, range);
  const text = report.document?.lines.lineText(line - 1) ?? '';
  const skipped =
    text.length > FRAME_WIDTH && column > FRAME_WIDTH / 2 ? column - FRAME_WIDTH / 5 : 0;
  const shown = `${skipped ? '…' : ''}${text.slice(skipped, skipped + FRAME_WIDTH)}${text.length > skipped + FRAME_WIDTH ? '…' : ''}`;
  const indent = column - 1 - skipped + (skipped ? 1 : 0);
  const length = Math.max(
    1,
    Math.min((endLine === line ? endColumn : Infinity) - column, shown.length - indent),
  );
  const gutter = (content: string): string => styled('dim', `${content.padStart(5)} │`);
  return `${gutter(String(line))} ${printable(shown)}\n${gutter('')} ${' '.repeat(indent)}${styled(style, `${mark.repeat(length)} ${printable(label)}`.trimEnd())}`;
}

/** Errors and warnings get a code frame; advice gets one line. */
export function printFrames(report: FileReport): void {
  for (const { rule, severity, range, message, related = [], configurations } of problemsIn(
    report,
  )) {
    const { line, column } = regionOf(report, range);
    print(
      `${styled('bold', `${printable(report.name)}:${line}:${column}`)} ${styled(COLORS[severity], `${severity} ${rule}`)}: ${printable(message)}`,
    );
    if (severity === 'info') continue;
    print(frame(report, range, COLORS[severity], '^'));
    for (const other of related) print(frame(report, other.range, 'dim', '-', other.message));
    if (report.configurationCount > 1) {
      const some =
        configurations.length < report.configurationCount
          ? `: ${configurations.slice(0, 3).join('; ')}${configurations.length > 3 ? '; …' : ''}`
          : '';
      print(
        styled(
          'dim',
          `        on ${configurations.length} of ${report.configurationCount} configurations${printable(some)}`,
        ),
      );
    }
    print('');
  }
}

export function printSummary(reports: readonly FileReport[]): void {
  const severities = reports.flatMap(problemsIn).map(({ severity }) => severity);
  const count = (amount: number, noun: string): string =>
    `${amount} ${noun}${amount === 1 ? '' : 's'}`;
  const of = (wanted: Severity): number =>
    severities.filter((severity) => severity === wanted).length;
  print(
    `${count(reports.length, 'layout')}: ${count(of('error'), 'error')}, ${count(of('warning'), 'warning')}, ${count(of('info'), 'hint')}`,
  );
}
