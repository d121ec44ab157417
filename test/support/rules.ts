// Checks a rule against text in which a line of carets marks each expected range.
import { expect } from 'vitest';
import { checkLayout } from '../../server/src/diagnostics/check.js';
import { applyEdits } from '../../server/src/diagnostics/edits.js';
import { analyze, NAMESPACES, type TestOptions } from './project.js';

const MARKER = /^(\s*)(\^+) ?(.*)$/;

function problemsOf(rule: string, xml: string, options?: TestOptions) {
  const analysis = analyze(xml, options);
  return { analysis, problems: checkLayout(analysis).filter((problem) => problem.rule === rule) };
}

/**
 * Expects exactly the marked problems of one rule. Carets stand under the range, or under its start
 * if there is only one; the text after them is a part of the message.
 */
export function checkRule(rule: string, marked: string, options?: TestOptions) {
  const lines: string[] = [];
  const expected = [];
  for (const line of marked.split('\n')) {
    const [, indent, carets, message] = MARKER.exec(line) ?? [];
    if (!carets) lines.push(line);
    else {
      const length = carets.length > 1 ? carets.length : expect.any(Number);
      expected.push({
        line: lines.length - 1,
        character: indent.length,
        length,
        message: expect.stringContaining(message),
      });
    }
  }
  const { analysis, problems } = problemsOf(rule, lines.join('\n'), options);
  const actual = problems.map(({ range, message }) => ({
    ...analysis.document.lines.positionAt(range.start),
    length: range.end - range.start,
    message,
  }));
  expect(actual).toEqual(expected);
}

/** Applies the fix whose title holds `title` to the rule's first problem, and expects `fixed`. */
export function checkFix(
  rule: string,
  title: string,
  xml: string,
  fixed: string,
  options?: TestOptions,
) {
  const { analysis, problems } = problemsOf(rule, xml, options);
  const fixes = problems[0]?.fixes?.() ?? [];
  expect(fixes.map((fix) => fix.title)).toContainEqual(expect.stringContaining(title));
  const { edits } = fixes.find((fix) => fix.title.includes(title))!;
  const result = applyEdits(analysis.document.text, edits);
  expect(xml.includes('xmlns:') ? result : result.replace(` ${NAMESPACES}`, '')).toBe(fixed);
}
