import type { View } from '../../../engine/core/view.js';
import { applyEdits, setAttributes } from '../../edits.js';
import { RuleContext } from '../../rule-context.js';
import type { Fix, Rule } from '../../rule.js';

/** New attribute values for one view. */
export interface Remedy {
  readonly title: string;
  readonly view: View;
  readonly values: Readonly<Record<string, string>>;
}

/** Whether a remedy helps depends on the whole layout, so each is tried before it is offered. */
export function provenFixes(
  context: RuleContext,
  rule: Rule,
  patient: View,
  remedies: readonly Remedy[],
): Fix[] {
  const { analysis, document, layout } = context;
  const index = layout.views.indexOf(patient);
  return remedies.flatMap(({ title, view, values }) => {
    if (view.source?.file.document !== document) return [];
    const edits = setAttributes(document, view.source.element, values);
    const edited = analysis.withText(applyEdits(document.text, edits));
    const trial = new RuleContext(edited, rule.judgesBoxes ? edited.layout : edited.runtimeLayout);
    const treated = trial.layout.views.at(index);
    const start = treated && trial.rangeOf(treated).start;
    const persists = [...rule.check(trial)].some(({ range }) => range.start === start);
    return persists ? [] : [{ title, edits }];
  });
}
