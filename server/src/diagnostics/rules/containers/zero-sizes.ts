import { AbsoluteLayout } from '../../../engine/containers/absolute-layout.js';
import { FlexboxLayout } from '../../../engine/containers/flexbox/flexbox-layout.js';
import { FrameLayout } from '../../../engine/containers/frame-layout.js';
import { GridLayout } from '../../../engine/containers/grid/grid-layout.js';
import { trackKeys } from '../../../engine/containers/grid/grid-params.js';
import { LinearLayout, LinearParams } from '../../../engine/containers/linear/linear-layout.js';
import { isPercentLayout } from '../../../engine/containers/percent/percent-layouts.js';
import type { PercentChild } from '../../../engine/containers/percent/percentages.js';
import { RelativeParams } from '../../../engine/containers/relative/rules.js';
import { TableLayout } from '../../../engine/containers/table/table-layout.js';
import { type Axis, crossAxis, sizeName } from '../../../engine/core/axis.js';
import { alignmentOf } from '../../../engine/core/gravity.js';
import { MATCH_PARENT } from '../../../engine/core/measure-spec.js';
import type { View } from '../../../engine/core/view.js';
import { localName, sizeKey, WEIGHT } from '../../attribute-names.js';
import type { Changes } from '../../view-changes.js';
import { viewsPlacedBy } from '../constraints/constrained-children.js';

/** Why a parent will not grow a zero size, and the attributes that would make it. */
interface Stuck {
  readonly reason: string;
  /** The parent treats the zero as `wrap_content`. */
  readonly wraps?: boolean;
  readonly cure?: { readonly title: string; readonly changes: Changes };
}

const CONSTRAINT_LAYOUT = 'androidx.constraintlayout.widget.ConstraintLayout';
const COORDINATOR_LAYOUT = 'androidx.coordinatorlayout.widget.CoordinatorLayout';
const SIDE_CONSTRAINTS: Readonly<Record<Axis, readonly (readonly string[])[]>> = {
  horizontal: [
    ['Start_toStartOf', 'Start_toEndOf', 'Left_toLeftOf', 'Left_toRightOf'],
    ['End_toEndOf', 'End_toStartOf', 'Right_toRightOf', 'Right_toLeftOf'],
  ],
  vertical: [
    ['Top_toTopOf', 'Top_toBottomOf'],
    ['Bottom_toBottomOf', 'Bottom_toTopOf'],
  ],
};

/** Nothing if the size is not zero, if it will grow, or if the parent is of a kind that may grow it. */
export function whyStuck(view: View, parent: View, axis: Axis): Stuck | undefined {
  if (isPercentLayout(parent)) return inPercentLayout(view as PercentChild, axis);
  if (view.params.size(axis) !== 0 || parent.scrollAxis === axis) return undefined;
  if (parent.lineage[0] === CONSTRAINT_LAYOUT) return inConstraintLayout(view, axis);
  if (view.measuredSize(axis) > 0) return undefined;
  if (parent instanceof LinearLayout) return inLinearLayout(view, parent, axis);
  if (parent instanceof GridLayout) return inGrid(view, parent, axis);
  if (view.params instanceof RelativeParams) return inRelativeLayout(view.params, axis);
  if (parent instanceof FlexboxLayout) return inFlexbox(view, parent, axis);
  const isPlain =
    parent instanceof FrameLayout ||
    parent instanceof AbsoluteLayout ||
    (parent.lineage[0] === COORDINATOR_LAYOUT &&
      !view.params.attributes.has('app:layout_behavior'));
  return isPlain ? { reason: 'this parent grows no child' } : undefined;
}

function inLinearLayout({ params }: View, parent: LinearLayout, axis: Axis): Stuck | undefined {
  if (!(params instanceof LinearParams)) return undefined;
  if (
    axis === 'horizontal' &&
    parent.parent instanceof TableLayout &&
    parent.isA('android.widget.TableRow')
  )
    return undefined;
  const main = parent.orientation;
  if (axis === main) {
    const cure = { title: 'Add a weight', changes: { [WEIGHT]: '1' } };
    return params.weight > 0 ? undefined : { reason: 'it has no layout_weight', cure };
  }
  const line = main === 'vertical' ? 'column' : 'row';
  const reason = `in a ${line} a weight grows only the ${sizeName(main)}`;
  if (params.weight <= 0 || params.size(main) >= 0) return { reason };
  const other = params.size(main) === MATCH_PARENT ? 'match_parent' : 'wrap_content';
  return {
    reason,
    cure: {
      title: 'Swap the width and the height',
      changes: { [sizeKey(axis)]: other, [sizeKey(main)]: '0dp' },
    },
  };
}

function inGrid({ params }: View, { namespace }: GridLayout, axis: Axis): Stuck | undefined {
  const { weight } = trackKeys(namespace, axis);
  const gravity = params.attributes.integer(`${namespace}:layout_gravity`, 0);
  const alignment = alignmentOf(gravity, axis, false);
  if (alignment === 'fill' || params.attributes.float(weight, 0) > 0) return undefined;
  return {
    reason: `it has no ${localName(weight)} and no fill_${axis} gravity`,
    cure: { title: 'Add a weight', changes: { [weight]: '1' } },
  };
}

function inFlexbox({ params }: View, { style }: FlexboxLayout, axis: Axis): Stuck | undefined {
  const grow = 'app:layout_flexGrow';
  const { attributes } = params;
  if (
    axis !== style.main ||
    attributes.float(grow, 0) > 0 ||
    attributes.has('app:layout_flexBasisPercent')
  )
    return undefined;
  return {
    reason: 'it has no layout_flexGrow',
    cure: { title: 'Let it grow', changes: { [grow]: '1' } },
  };
}

function isTiedTwice({ rules }: RelativeParams, axis: Axis): boolean {
  return new Set(rules[axis].ties.map(({ edge }) => edge)).size === 2;
}

function inRelativeLayout(params: RelativeParams, axis: Axis): Stuck | undefined {
  return isTiedTwice(params, axis)
    ? undefined
    : { reason: 'its rules do not tie both of its edges' };
}

function inPercentLayout(view: PercentChild, axis: Axis): Stuck | undefined {
  const { params } = view;
  const { percentages } = params;
  if (!percentages.isOpen(axis) || (params instanceof RelativeParams && isTiedTwice(params, axis)))
    return undefined;
  if (percentages.aspectRatio > 0)
    return percentages.isOpen(crossAxis(axis))
      ? { reason: 'the aspect ratio has no other size to start from' }
      : undefined;
  const reason = `it has no layout_${sizeName(axis)}Percent and no aspect ratio`;
  if (params.size(axis) > 0)
    return { reason: `${reason}, so the library divides the width by zero` };
  return view.measuredSize(axis) > 0 ? undefined : { reason };
}

function inConstraintLayout(view: View, axis: Axis): Stuck | undefined {
  const has = (name: string): boolean => view.params.attributes.has(`app:layout_constraint${name}`);
  const size = axis === 'horizontal' ? 'Width' : 'Height';
  const isSized = [
    'DimensionRatio',
    size,
    `${size}_percent`,
    `${size}_min`,
    `${size}_default`,
  ].some(has);
  if (axis === 'vertical' && has('Baseline_toBaselineOf')) return undefined;
  const isHelper = view.lineage.some(
    (name) => name.startsWith('androidx.constraintlayout.') && name !== CONSTRAINT_LAYOUT,
  );
  if (
    isSized ||
    isHelper ||
    view.parent?.children.some((sibling) => viewsPlacedBy(sibling).includes(view)) ||
    SIDE_CONSTRAINTS[axis].every((side) => side.some(has))
  )
    return undefined;
  return {
    wraps: true,
    reason: `it is not constrained ${axis === 'horizontal' ? 'at both its start and its end' : 'at both its top and its bottom'}`,
  };
}
