import { formatAmount } from '../../../analysis/amounts.js';
import { nameOf } from '../../../analysis/view-names.js';
import { gravityOf, type Slot, wantsOnlyShare } from '../../../engine/containers/linear/line.js';
import { LinearLayout } from '../../../engine/containers/linear/linear-layout.js';
import type { MeasuredLine } from '../../../engine/containers/linear/measure-line.js';
import { crossAxis, sizeName } from '../../../engine/core/axis.js';
import { alignmentOf } from '../../../engine/core/gravity.js';
import {
  AT_MOST,
  EXACTLY,
  MATCH_PARENT,
  specMode,
  specSize,
} from '../../../engine/core/measure-spec.js';
import type { View } from '../../../engine/core/view.js';
import type { OverlayMark } from '../../../protocol.js';
import { dp, type Explainer } from '../explainer.js';
import { baselineMark, shareMarks } from '../marks.js';
import { describeAlignment, edgeName, marginNote } from './wording.js';

/** Answers for a child that has a slot: one that is not gone, in a layout that was measured. */
function withSlot(
  { measured }: LinearLayout,
  child: View,
  describe: (measured: MeasuredLine, slot: Slot) => string | undefined,
): string | undefined {
  const slot = measured?.line.slots.find((some) => some.child === child);
  return measured && slot && describe(measured, slot);
}

function lineName({ line }: MeasuredLine): string {
  return line.axis === 'horizontal' ? 'row' : 'column';
}

function weightOf({ line, totalWeight }: MeasuredLine, { child }: Slot): string {
  return `${formatAmount(child.params.weight)} of ${formatAmount(line.weightSum > 0 ? line.weightSum : totalWeight)}`;
}

function describeExcess({ line, excess = 0 }: MeasuredLine): string {
  return `the ${dp(line.view, Math.abs(excess))} ${excess < 0 ? 'that is lacking' : 'left'}`;
}

function describeShare(measured: MeasuredLine, slot: Slot): string | undefined {
  const { child, share, naturalSize } = slot;
  const { axis, isLegacy } = measured.line;
  if (child.params.weight <= 0) return undefined;
  if (measured.largestSize !== undefined)
    return `measureWithLargestChild: the ${sizeName(axis)} of the largest child`;
  if (share === undefined) return undefined;
  const weight = `weight ${weightOf(measured, slot)} of ${describeExcess(measured)}`;
  if (naturalSize === undefined || (wantsOnlyShare(child, axis) && !isLegacy)) return weight;
  const start = child.params.size(axis) === MATCH_PARENT ? 'match_parent gives' : 'its own';
  return `${start} ${dp(child, naturalSize)}, ${share < 0 ? 'less' : 'plus'} ${dp(child, Math.abs(share))}: ${weight}`;
}

/** An unweighted child that fills, or is held to, what the earlier ones leave. */
function describeRest(measured: MeasuredLine, slot: Slot): string | undefined {
  const { axis, slots } = measured.line;
  const { child } = slot;
  const earlier = slots.slice(0, slots.indexOf(slot));
  if (earlier.length === 0 || earlier.some((other) => other.child.params.weight > 0))
    return undefined;
  const spec = child.spec(axis);
  const rest = `the ${dp(child, specSize(spec))} that the earlier children leave of the ${lineName(measured)}`;
  if (child.params.size(axis) === MATCH_PARENT && specMode(spec) === EXACTLY)
    return `match_parent: ${rest}`;
  return specMode(spec) === AT_MOST && child.measuredSize(axis) >= specSize(spec)
    ? `held to ${rest}`
    : undefined;
}

function describeAlong(measured: MeasuredLine, slot: Slot): string {
  const { axis, slots, view, gravity } = measured.line;
  const edge = axis === 'horizontal' && view.rtl ? 'trailing' : 'leading';
  const margin = marginNote(slot.child, axis, edge);
  const index = slots.indexOf(slot);
  if (index > 0)
    return `${axis === 'horizontal' ? 'after' : 'below'} ${nameOf(slots[index - 1].child)}${margin}`;
  const alignment = alignmentOf(gravity, axis, view.rtl);
  const first = `first in the ${lineName(measured)}${margin}`;
  if (alignment === 'center') return `${first}, whose gravity centres the children`;
  const packed = alignment === 'trailing' ? alignment : 'leading';
  return packed === edge
    ? first
    : `${first}, whose gravity moves the children to the ${edgeName(axis, packed)}`;
}

function describeAcross({ line }: MeasuredLine, slot: Slot): string {
  const { child, baselineShift } = slot;
  const cross = crossAxis(line.axis);
  const alignment = alignmentOf(gravityOf(slot, line), cross, line.view.rtl);
  if (cross === 'vertical' && (alignment === 'none' || alignment === 'fill'))
    return child.params.margins.top === 0
      ? 'at the top'
      : 'at the top, without its margin, as its gravity names no vertical edge';
  const place = describeAlignment(child, cross, alignment);
  if (baselineShift === 0) return place;
  return `${place}, then ${dp(child, Math.abs(baselineShift))} ${baselineShift > 0 ? 'down' : 'up'} to share its siblings' baseline`;
}

function sharedBaselines({ line }: MeasuredLine): OverlayMark[] {
  const byHeight = new Map<number, View[]>();
  for (const { child } of line.alignsBaselines ? line.slots : []) {
    if (child.baseline === -1) continue;
    const y = child.top + child.baseline;
    const level = byHeight.get(y);
    if (level) level.push(child);
    else byHeight.set(y, [child]);
  }
  return [...byHeight.values()].filter((views) => views.length > 1).map(baselineMark);
}

export const linearExplainer: Explainer<LinearLayout> = {
  container: LinearLayout,
  size: (layout, child, axis) =>
    withSlot(layout, child, (measured, slot) => {
      if (axis === layout.orientation)
        return child.params.weight > 0
          ? describeShare(measured, slot)
          : describeRest(measured, slot);
      const isStretched =
        child.params.size(axis) === MATCH_PARENT && specMode(layout.spec(axis)) !== EXACTLY;
      return isStretched
        ? `match_parent: stretched to the ${dp(layout, layout.measuredSize(axis))} that the ${lineName(measured)}'s content gave it`
        : undefined;
    }),
  place: (layout, child) =>
    withSlot(
      layout,
      child,
      (measured, slot) => `${describeAlong(measured, slot)}; ${describeAcross(measured, slot)}`,
    ),
  childAttribute(layout, child, key) {
    if (key === 'android:layout_weight') {
      const share = withSlot(layout, child, describeShare);
      return share && `${dp(child, child.measuredSize(layout.orientation))}: ${share}`;
    }
    if (key !== 'android:layout_gravity') return undefined;
    return withSlot(
      layout,
      child,
      (measured, slot) =>
        `${describeAcross(measured, slot)}; in a ${lineName(measured)} only the ${crossAxis(layout.orientation)} part counts`,
    );
  },
  ownAttribute({ measured }, key) {
    if (measured?.largestSize !== undefined && key.endsWith(':measureWithLargestChild'))
      return `each weighted child gets ${dp(measured.line.view, measured.largestSize)}`;
    if (measured?.excess === undefined || key !== 'android:weightSum') return undefined;
    return `the weights add up to ${formatAmount(measured.totalWeight)}, and divide ${describeExcess(measured)}`;
  },
  overlay({ measured }) {
    if (!measured) return [];
    const shares = measured.line.slots.flatMap((slot) =>
      slot.share === undefined ? [] : shareMarks(slot.child, weightOf(measured, slot)),
    );
    return [...shares, ...sharedBaselines(measured)];
  },
};
