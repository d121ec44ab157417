import type { Analysis } from '../analysis/analysis.js';
import type { Settings } from '../protocol.js';
import { RuleContext } from './rule-context.js';
import type { Problem, Rule } from './rule.js';
import { RULES } from './rules/index.js';
import { isSuppressed, suppressionFix } from './suppression.js';

type RuleSettings = NonNullable<Settings['rules']>;

/** For one rule in one file. Nobody reads further, and the editor would choke. */
const MAX_REPORTS = 1_000;

function* run(rule: Rule, context: RuleContext, settings: RuleSettings): Generator<Problem> {
  const severity = settings[rule.id] ?? rule.severity;
  if (severity === 'off') return;
  const { document } = context;
  const seen = new Set<string>();
  for (const report of rule.check(context)) {
    // An element that is inflated twice, or an attribute that is read twice, is at fault once.
    const key = `${report.range.start} ${report.message}`;
    if (seen.has(key)) continue;
    if (seen.add(key).size > MAX_REPORTS) return;
    const problem = { ...report, rule: rule.id, severity };
    if (rule.severity === 'error') yield problem;
    else if (!isSuppressed(document, problem)) {
      yield {
        ...problem,
        fixes: () => [...(report.fixes?.() ?? []), suppressionFix(document, problem) ?? []].flat(),
      };
    }
  }
}

/** Every problem of a layout, in the order of the text. `rules` narrows the check to some of them. */
export function checkLayout(
  analysis: Analysis,
  settings: RuleSettings = {},
  rules: readonly Rule[] = RULES,
): Problem[] {
  const { runtimeLayout, layout } = analysis;
  const onDevice = new RuleContext(analysis, runtimeLayout);
  const previewed = layout === runtimeLayout ? onDevice : new RuleContext(analysis, layout);
  const problems = rules.flatMap((rule) => [
    ...run(rule, rule.judgesBoxes ? previewed : onDevice, settings),
  ]);
  return problems.sort((a, b) => a.range.start - b.range.start);
}
