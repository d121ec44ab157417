import type { Analysis } from '../analysis/analysis.js';
import { localesOf } from '../features/preview/choices.js';
import { STANDARD_DEVICES } from '../platform/devices.js';
import type { Configuration, Severity } from '../protocol.js';
import { type FileReport, printFrames, printSummary, toJson } from './check-output.js';
import { type SharedFlags, UsageError } from './flags.js';
import { type Input, Run, screenOf } from './inputs.js';
import { toSarif } from './sarif.js';
import { EXIT, printJson, Progress } from './terminal.js';

/** Every combination of the devices, font scales and locales that the flags, or else the settings, ask for. */
function configurationsFor(input: Input, run: Run, flags: SharedFlags): Configuration[] {
  const { settings } = run.service.settingsFor(input.path, run.overrides);
  const screen = screenOf(flags);
  const orDefault = <T>(list: readonly T[] | undefined): readonly (T | undefined)[] =>
    list ?? [undefined];
  const devices = orDefault(flags.device ?? settings.devices).flatMap((name) =>
    name === 'all' ? Object.keys(STANDARD_DEVICES) : [name],
  );
  const translations = (): string[] =>
    run.attempt(input, screen, ({ project }) => localesOf(project)) ?? [];
  const locales = orDefault(flags.locale ?? settings.locales).flatMap((tag) =>
    tag === 'all' ? [undefined, ...translations()] : [tag],
  );
  const fontScales = orDefault(flags.fontScale ?? settings.fontScales);
  return locales.flatMap((locale) =>
    devices.flatMap((device) =>
      fontScales.map((fontScale) => ({ ...screen, device, fontScale, locale })),
    ),
  );
}

function labelOf({ device }: Analysis): string {
  return `${device.width}x${device.height} ${device.dpi}dpi, font scale ${device.fontScale}, ${device.locale}${device.rtl ? ', rtl' : ''}`;
}

/** A problem that shows on several configurations is reported once, with all of them. */
function addProblems(report: FileReport, analysis: Analysis, run: Run, flags: SharedFlags): void {
  report.document = analysis.document;
  const occurrences = new Map<string, number>();
  for (const problem of run.service.problemsOf(analysis)) {
    if (flags.quiet && problem.severity === 'info') continue;
    const place = `${problem.rule} ${problem.range.start}`;
    occurrences.set(place, (occurrences.get(place) ?? 0) + 1);
    const key = `${place} ${occurrences.get(place) ?? 0}`;
    // The fixes are dropped, since they would keep the whole layout in memory.
    const entry = report.problems.get(key) ?? { ...problem, fixes: undefined, configurations: [] };
    entry.configurations.push(labelOf(analysis));
    report.problems.set(key, entry);
  }
  report.configurationCount++;
}

function checkAll(inputs: readonly Input[], run: Run, flags: SharedFlags): FileReport[] {
  const plans = inputs.map((input) => {
    const report: FileReport = { name: input.name, problems: new Map(), configurationCount: 0 };
    return { input, report, configurations: configurationsFor(input, run, flags) };
  });
  const progress = new Progress(
    plans.reduce((sum, { configurations }) => sum + configurations.length, 0),
  );
  // All files go through one configuration before the next, so that its resources are resolved once.
  for (let round = 0; plans.some(({ configurations }) => round < configurations.length); round++) {
    for (const { input, report, configurations } of plans) {
      if (round >= configurations.length || run.failures.has(input.name)) continue;
      progress.step(input.name);
      run.attempt(input, configurations[round], (analysis) =>
        addProblems(report, analysis, run, flags),
      );
    }
  }
  progress.clear();
  return plans.map(({ report }) => report).filter(({ name }) => !run.failures.has(name));
}

export function runCheck(paths: readonly string[], flags: SharedFlags): number {
  if (flags.json && flags.sarif) throw new UsageError('give either --json or --sarif.');
  const run = new Run(flags);
  const reports = checkAll(run.inputsFor(paths), run, flags);
  if (flags.sarif) printJson(toSarif(reports, run.failures), 2);
  else if (flags.json) for (const report of reports) printJson(toJson(report));
  else {
    reports.forEach(printFrames);
    printSummary(reports);
  }
  const failing: Severity[] = flags.strict ? ['error', 'warning'] : ['error'];
  const fails = reports.some(({ problems }) =>
    [...problems.values()].some(({ severity }) => failing.includes(severity)),
  );
  return run.exitCode || (fails ? EXIT.problems : EXIT.ok);
}
