import { AbsoluteLayout } from '../../../engine/containers/absolute-layout.js';
import { FrameLayout } from '../../../engine/containers/frame-layout.js';
import { LinearLayout, LinearParams } from '../../../engine/containers/linear/linear-layout.js';
import { isPercentLayout } from '../../../engine/containers/percent/percent-layouts.js';
import type { PercentChild } from '../../../engine/containers/percent/percentages.js';
import { RelativeParams } from '../../../engine/containers/relative/rules.js';
import { TableLayout } from '../../../engine/containers/table/table-layout.js';
import { type Axis, crossAxis, sizeName } from '../../../engine/core/axis.js';
import { alignmentOf } from '../../../engine/core/gravity.js';
import { MATCH_PARENT } from '../../../engine/core/measure-spec.js';
import type { View } from '../../../engine/core/view.js';
import { type Changes, sizeKey, WEIGHT } from './support.js';

/** Why a parent will not grow a zero size, and the attributes that would make it. */
export interface Stuck {
  readonly reason: string;
  /** The parent treats the zero as `wrap_content`. */
  readonly wraps?: boolean;
  readonly cure?: { readonly title: string; readonly changes: Changes };
}

const CONSTRAINT_LAYOUT = 'androidx.constraintlayout.widget.ConstraintLayout';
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
  if (parent.isA('android.widget.GridLayout')) return inGrid(view, 'android', axis);
  if (parent.isA('androidx.gridlayout.widget.GridLayout')) return inGrid(view, 'app', axis);
  if (view.params instanceof RelativeParams) return inRelativeLayout(view.params, axis);
  const isPlain = parent instanceof FrameLayout || parent instanceof AbsoluteLayout;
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

function inGrid({ params }: View, namespace: string, axis: Axis): Stuck | undefined {
  const weight = axis === 'horizontal' ? 'layout_columnWeight' : 'layout_rowWeight';
  const gravity = params.attributes.integer(`${namespace}:layout_gravity`, 0);
  const alignment = alignmentOf(gravity, axis, false);
  if (alignment === 'fill' || params.attributes.float(`${namespace}:${weight}`, 0) > 0)
    return undefined;
  return {
    reason: `it has no ${weight} and no fill_${axis} gravity`,
    cure: { title: 'Add a weight', changes: { [`${namespace}:${weight}`]: '1' } },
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
    isInFlow(view) ||
    SIDE_CONSTRAINTS[axis].every((side) => side.some(has))
  )
    return undefined;
  return {
    wraps: true,
    reason: `it is not constrained ${axis === 'horizontal' ? 'at both its start and its end' : 'at both its top and its bottom'}`,
  };
}

function isInFlow({ id, parent }: View): boolean {
  return (parent?.children ?? []).some(
    (sibling) =>
      sibling.isA('androidx.constraintlayout.widget.VirtualLayout') &&
      sibling.attributes
        .string('app:constraint_referenced_ids')
        ?.split(',')
        .some((name) => name.trim() === id),
  );
}
