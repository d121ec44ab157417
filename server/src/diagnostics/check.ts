import type { Analysis } from '../analysis/analysis.js';
import type { Settings } from '../protocol.js';
import { RuleContext } from './rule-context.js';
import type { Fix, Problem, Rule } from './rule.js';
import { RULES } from './rules/index.js';
import { isSuppressed, suppressionFix } from './suppression.js';

type RuleSettings = NonNullable<Settings['rules']>;

/** For one rule in one file. Nobody reads further, and the editor would choke. */
const MAX_REPORTS = 1_000;

function run(rule: Rule, context: RuleContext, settings: RuleSettings): Problem[] {
  const severity = settings[rule.id] ?? rule.severity;
  if (severity === 'off') return [];
  const { document } = context;
  const canBeIgnored = rule.severity !== 'error';
  const problems: Problem[] = [];
  const messagesAt = new Map<number, string[]>();
  for (const { range, message, related, fixes } of rule.check(context)) {
    // An element that is inflated twice, or an attribute that is read twice, is at fault once.
    const said = messagesAt.get(range.start) ?? [];
    if (said.includes(message) || (canBeIgnored && isSuppressed(document, rule.id, range)))
      continue;
    messagesAt.set(range.start, [...said, message]);
    const withIgnoring = (): Fix[] =>
      [fixes?.() ?? [], suppressionFix(document, rule.id, range) ?? []].flat();
    problems.push({
      rule: rule.id,
      severity,
      range,
      message,
      related,
      fixes: canBeIgnored ? withIgnoring : fixes,
    });
    if (problems.length >= MAX_REPORTS) break;
  }
  return problems;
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
  const problems = rules.flatMap((rule) =>
    run(rule, rule.judgesBoxes ? previewed : onDevice, settings),
  );
  return problems.sort((a, b) => a.range.start - b.range.start);
}
