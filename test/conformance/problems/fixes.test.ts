import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkLayout } from '../../../server/src/diagnostics/check.js';
import { applyEdits } from '../../../server/src/diagnostics/edits.js';
import type { Fix, Problem, TextEdit } from '../../../server/src/diagnostics/rule.js';
import { RULES } from '../../../server/src/diagnostics/rules/index.js';
import { parseXml } from '../../../server/src/xml/parser.js';
import { CompleteProject } from '../../support/complete-project.js';
import { faultyLayouts, RESOURCES } from '../../support/faulty-layouts.js';
import type { TestOptions } from '../../support/project.js';
import { PROBLEM_SUITES } from './verdicts.js';

/** Where an offset lands after edits; nothing if the text there is deleted. */
function moved(offset: number, edits: readonly TextEdit[]): number | undefined {
  let result = offset;
  for (const { range, text } of edits) {
    if (range.end <= offset) result += text.length - (range.end - range.start);
    else if (range.start <= offset && text === '') return undefined;
    else if (range.start < offset) result -= offset - range.start;
  }
  return result;
}

function editedFiles({ otherFiles = [] }: Fix, { files }: CompleteProject) {
  return Object.fromEntries(
    otherFiles.map(({ path, edits }) => [
      path,
      applyEdits(Buffer.from(files[path] ?? '').toString(), edits),
    ]),
  );
}

function expectCure(
  project: CompleteProject,
  text: string,
  options: TestOptions,
  problem: Problem,
  fix: Fix,
) {
  const where = `${problem.rule}: ${problem.message}\n${fix.title}\n${text}`;
  const sorted = fix.edits.toSorted(
    (a, b) => a.range.start - b.range.start || a.range.end - b.range.end,
  );
  const overlaps = sorted.some((edit, i) => i > 0 && edit.range.start < sorted[i - 1].range.end);
  expect(overlaps, where).toBe(false);

  const others = editedFiles(fix, project);
  for (const other of Object.values(others)) expect(parseXml(other).problems, where).toEqual([]);
  project.withFiles(others, () => {
    const after = project.analyze(applyEdits(text, fix.edits), options);
    const allowed = Math.max(
      0,
      parseXml(text).problems.length - Number(problem.rule === 'XmlSyntax'),
    );
    expect(after.document.problems.length, where).toBeLessThanOrEqual(allowed);

    const rule = RULES.filter(({ id }) => id === problem.rule);
    const start = moved(problem.range.start, fix.edits);
    const remaining = checkLayout(after, {}, rule).filter(
      ({ range, message }) => range.start === start && message === problem.message,
    );
    expect(remaining, where).toEqual([]);
  });
}

/** Returns the rules that had a fix of their own. */
function expectEveryFixToCure(
  project: CompleteProject,
  xml: string,
  options: TestOptions,
): string[] {
  const analysis = project.analyze(xml, options);
  return checkLayout(analysis).flatMap((problem, index) => {
    // Every rule's marker comes from one place, so the first problem stands for the rest.
    const fixes = (problem.fixes?.() ?? []).filter(
      ({ title }) => index === 0 || !title.startsWith('Ignore '),
    );
    for (const fix of fixes) expectCure(project, analysis.document.text, options, problem, fix);
    return fixes.some(({ title }) => !title.startsWith('Ignore ')) ? [problem.rule] : [];
  });
}

test.each(PROBLEM_SUITES)('every fix in $name removes its problem', ({ project, cases }) => {
  const fixed = cases.flatMap(({ xml, options }) => expectEveryFixToCure(project, xml, options));
  expect(fixed).not.toEqual([]);
});

test('every fix in a random layout removes its problem and leaves well-formed XML', () => {
  const project = new CompleteProject(RESOURCES);
  const fixed = new Set<string>();
  const property = fc.property(faultyLayouts, fc.constantFrom(9, 21), (xml, minSdk) => {
    for (const rule of expectEveryFixToCure(project, xml, { minSdk })) fixed.add(rule);
  });
  const { FIX_SEED = 7, FIX_RUNS = 60 } = process.env;
  fc.assert(property, { seed: Number(FIX_SEED), numRuns: Number(FIX_RUNS) });
  expect(fixed.size).toBeGreaterThan(20);
});
