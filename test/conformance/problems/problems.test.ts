import { describe, expect, test } from 'vitest';
import { checkLayout } from '../../../server/src/diagnostics/check.js';
import { PROBLEM_SUITES } from './verdicts.js';

describe.each(PROBLEM_SUITES)('$name', ({ project, cases }) => {
  test.each(cases.map((item) => [item.title, item] as const))(
    '%s',
    (_, { verdict, xml, options, isKnownMiss }) => {
      const analysis = project.analyze(xml, options);
      const problems = checkLayout(analysis).map((problem) => ({
        ...problem,
        line: analysis.document.lines.lineAt(problem.range.start) + 1,
      }));
      const errors = problems.filter(({ severity }) => severity === 'error');
      if (verdict.android === 'runs' || isKnownMiss) expect(errors).toEqual([]);
      else expect(errors).not.toEqual([]);

      const missed = verdict.must?.filter(
        ({ rule, line }) =>
          !problems.some((found) => found.rule === rule && [line].flat().includes(found.line)),
      );
      expect(missed ?? []).toEqual([]);
      expect(problems.filter(({ rule }) => verdict.mustNot?.includes(rule))).toEqual([]);
    },
  );
});
