import type { Slot } from '../../../engine/containers/linear/line.js';
import { LinearLayout } from '../../../engine/containers/linear/linear-layout.js';
import {
  isPercentLayout,
  type PercentLayout,
} from '../../../engine/containers/percent/percent-layouts.js';
import { TableLayout } from '../../../engine/containers/table/table-layout.js';
import { type Axis, sizeName } from '../../../engine/core/axis.js';
import type { View } from '../../../engine/core/view.js';
import { removeAttribute, setAttributes } from '../../edits.js';
import type { RuleContext } from '../../rule-context.js';
import type { Fix, TextEdit } from '../../rule.js';

export const WEIGHT = 'android:layout_weight';

/** New values by key; `undefined` removes an attribute. */
export type Changes = Readonly<Record<string, string | undefined>>;

export function sizeKey(axis: Axis): string {
  return `android:layout_${sizeName(axis)}`;
}

/** Whether a style that was not found, or a binding expression, may set one of `keys`. */
export function isUncertain(context: RuleContext, view: View, ...keys: string[]): boolean {
  return (
    !view.attributes.isComplete ||
    keys.some((key) => /^@=?\{/.test(context.attributeOf(view, key)?.value ?? ''))
  );
}

/** The linear layouts that follow their XML: a subclass may set anything in code, and tables size their own cells. */
export function plainLinearLayouts(context: RuleContext): LinearLayout[] {
  return context
    .viewsOf(LinearLayout)
    .filter(
      (layout) =>
        !layout.approximate &&
        !(
          layout instanceof TableLayout ||
          (layout.parent instanceof TableLayout && layout.isA('android.widget.TableRow'))
        ) &&
        !isUncertain(context, layout, 'android:orientation', 'android:weightSum'),
    );
}

/** The weighted children that are not gone, in a layout that was measured. */
export function weightedSlots(layout: LinearLayout): Slot[] {
  return layout.measured?.line.slots.filter(({ child }) => child.params.weight > 0) ?? [];
}

export function percentLayouts(context: RuleContext): PercentLayout[] {
  return context.views.filter(isPercentLayout);
}

/** The fix that makes the changes, or none if one of them lies in a style or another file. */
export function fixBy(
  context: RuleContext,
  title: string,
  ...targets: (readonly [View, Changes])[]
): Fix[] {
  const edits = targets.map(([view, changes]) => editsFor(context, view, changes));
  return edits.every((some) => some !== undefined) ? [{ title, edits: edits.flat() }] : [];
}

function editsFor(context: RuleContext, view: View, changes: Changes): TextEdit[] | undefined {
  const { document } = context;
  const element = context.elementOf(view);
  if (!element) return undefined;
  const removals: TextEdit[] = [];
  const values: Record<string, string> = {};
  for (const [key, value] of Object.entries(changes)) {
    const written = context.attributeOf(view, key);
    if (!written && (value === undefined || element !== view.source?.element)) return undefined;
    if (value !== undefined) values[key] = value;
    else if (written) removals.push(removeAttribute(document, written));
  }
  return [...removals, ...setAttributes(document, element, values)];
}
