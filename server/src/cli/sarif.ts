import path from 'node:path';
import { pathToFileURL } from 'node:url';
import manifest from '../../../package.json' with { type: 'json' };
import { RULES } from '../diagnostics/rules/index.js';
import type { Range } from '../xml/document.js';
import { type FileReport, problemsIn, regionOf } from './check-output.js';

const LEVELS = { error: 'error', warning: 'warning', info: 'note' } as const;

/** In SARIF's plain text, brackets make links and braces make placeholders. */
function message(text: string): { text: string } {
  return { text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') };
}

function artifact(name: string): { uri: string } {
  return {
    uri: path.isAbsolute(name)
      ? pathToFileURL(name).href
      : path.normalize(name).split(path.sep).map(encodeURIComponent).join('/'),
  };
}

function location(report: FileReport, range: Range): object {
  const { line, column, endLine, endColumn } = regionOf(report, range);
  return {
    physicalLocation: {
      artifactLocation: artifact(report.name),
      region: { startLine: line, startColumn: column, endLine, endColumn },
    },
  };
}

/** `failures` are the files that were not checked, with the reason. */
export function toSarif(
  reports: readonly FileReport[],
  failures: ReadonlyMap<string, string>,
): unknown {
  const rules = RULES.map(({ id, severity, description }) => ({
    id,
    fullDescription: message(description),
    help: { ...message(description), markdown: description },
    defaultConfiguration: { level: LEVELS[severity] },
  }));
  const results = reports.flatMap((report) =>
    problemsIn(report).map((problem) => ({
      ruleId: problem.rule,
      ruleIndex: RULES.findIndex(({ id }) => id === problem.rule),
      level: LEVELS[problem.severity],
      message: message(problem.message),
      locations: [location(report, problem.range)],
      relatedLocations: problem.related?.map((other, id) => ({
        id,
        ...location(report, other.range),
        message: message(other.message),
      })),
    })),
  );
  const toolExecutionNotifications = [...failures].map(([name, reason]) => ({
    level: 'error',
    message: message(reason),
    locations: [{ physicalLocation: { artifactLocation: artifact(name) } }],
  }));
  const driver = { name: manifest.displayName, version: manifest.version, rules };
  const invocations = [{ executionSuccessful: failures.size === 0, toolExecutionNotifications }];
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', invocations, results }],
  };
}
