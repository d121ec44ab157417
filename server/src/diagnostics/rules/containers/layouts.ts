import type { Slot } from '../../../engine/containers/linear/line.js';
import { LinearLayout } from '../../../engine/containers/linear/linear-layout.js';
import {
  isPercentLayout,
  type PercentLayout,
} from '../../../engine/containers/percent/percent-layouts.js';
import { TableLayout } from '../../../engine/containers/table/table-layout.js';
import { isUncertain } from '../../elements.js';
import type { RuleContext } from '../../rule-context.js';

/** The linear layouts that follow their XML: a subclass may set anything in code. */
export function linearLayouts(context: RuleContext): LinearLayout[] {
  return context
    .viewsOf(LinearLayout)
    .filter(
      (layout) =>
        !layout.approximate &&
        !isUncertain(context, layout, 'android:orientation', 'android:weightSum'),
    );
}

/** Without tables and their rows, which size their own cells. */
export function plainLinearLayouts(context: RuleContext): LinearLayout[] {
  return linearLayouts(context).filter(
    (layout) =>
      !(layout instanceof TableLayout) &&
      !(layout.parent instanceof TableLayout && layout.isA('android.widget.TableRow')),
  );
}

/** The weighted children that are not gone, in a layout that was measured. */
export function weightedSlots(layout: LinearLayout): Slot[] {
  return layout.measured?.line.slots.filter(({ child }) => child.params.weight > 0) ?? [];
}

export function percentLayouts(context: RuleContext): PercentLayout[] {
  return context.views.filter(isPercentLayout);
}
