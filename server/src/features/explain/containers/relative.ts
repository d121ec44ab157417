import { nameOf } from '../../../analysis/view-names.js';
import type { Pin, Span } from '../../../engine/containers/relative/axis-solver.js';
import { RelativeLayout } from '../../../engine/containers/relative/relative-layout.js';
import type { Edge, RelativeChild } from '../../../engine/containers/relative/rules.js';
import { clamp } from '../../../engine/core/arithmetic.js';
import {
  AXES,
  type Axis,
  type Box,
  crossAxis,
  leading,
  trailing,
} from '../../../engine/core/axis.js';
import { MATCH_PARENT } from '../../../engine/core/measure-spec.js';
import type { View } from '../../../engine/core/view.js';
import type { OverlayMark } from '../../../protocol.js';
import { dp, type Explainer } from '../explainer.js';
import { baselineMark } from '../marks.js';
import { centered, describeAlignment, edgeName, marginNote } from './wording.js';

const BESIDE = {
  horizontal: { leading: 'to the right of', trailing: 'to the left of' },
  vertical: { leading: 'below', trailing: 'above' },
};

function spanOf({ solved }: RelativeLayout, child: RelativeChild, axis: Axis): Span | undefined {
  return solved?.[axis].spans.get(child);
}

function pinsOf(span: Span | undefined): Pin[] {
  return span && !span.isCentered ? [span.pins.leading ?? [], span.pins.trailing ?? []].flat() : [];
}

function describePin(child: View, axis: Axis, { rule, anchor }: Pin): string {
  const edge = edgeName(axis, rule.edge);
  const margin = marginNote(child, axis, rule.edge);
  if (!anchor)
    return `at the parent's ${edge}${margin}${rule.kind === 'parent' ? '' : ', as its anchor is missing'}`;
  const name =
    nameOf(anchor) + (anchor.id === rule.anchorId ? '' : ', in place of its gone anchor');
  if (rule.kind === 'baseline') return `on the baseline of ${name}`;
  return `${rule.kind === 'beside' ? BESIDE[axis][rule.edge] : `level with the ${edge} of`} ${name}${margin}`;
}

function describePlace(layout: RelativeLayout, child: RelativeChild, axis: Axis): string {
  const span = spanOf(layout, child, axis);
  const start = axis === 'horizontal' && layout.rtl ? 'trailing' : 'leading';
  const pins = pinsOf(span).map((pin) => describePin(child, axis, pin));
  const place = span?.isCentered
    ? centered(axis)
    : pins.join(' and ') || describeAlignment(child, axis, start);
  const shift = layout.gravityShiftOf(child, axis);
  return shift === 0
    ? place
    : `${place}, then moved ${dp(child, Math.abs(shift))} by the parent's gravity`;
}

function describeRule(
  layout: RelativeLayout,
  child: RelativeChild,
  axis: Axis,
  key: string,
): string | undefined {
  const span = spanOf(layout, child, axis);
  const { ties, centeredBy } = child.params.rules[axis];
  if (!span) return undefined;
  if (key === centeredBy)
    return span.isCentered ? centered(axis) : `not ${centered(axis)}, as another rule ties an edge`;
  const rule = ties.find((some) => some.key === key);
  if (!rule) return undefined;
  if (span.isCentered) return `no effect: the view is ${centered(axis)}`;
  const pin =
    span.pins.leading?.rule.kind === 'baseline' ? span.pins.leading : span.pins[rule.edge];
  if (pin?.rule === rule) return describePin(child, axis, pin);
  if (pin) return `no effect: ${pin.rule.key.slice('android:'.length)} overrules it`;
  if (rule.kind === 'parent')
    return `no effect: the parent has no ${edgeName(axis, rule.edge)} edge yet, as its size is open`;
  return `no effect: its anchor is missing or gone${rule.kind === 'baseline' ? ', or has no baseline' : ''}`;
}

/** From the middle of the child's edge to the nearest point of the edge that it is tied to. */
function pinMark(layout: View, child: View, axis: Axis, { rule, anchor }: Pin): OverlayMark {
  if (anchor && rule.kind === 'baseline') return baselineMark([anchor, child]);
  const cross = crossAxis(axis);
  const edgeOf = (box: Box, edge: Edge): number =>
    (edge === 'leading' ? leading : trailing)(box, axis);
  const point = (along: number, across: number): [number, number] =>
    axis === 'horizontal' ? [along, across] : [across, along];
  const target = anchor?.frame ?? layout.contentBounds;
  const opposite = rule.edge === 'leading' ? 'trailing' : 'leading';
  const middle = (leading(child.frame, cross) + trailing(child.frame, cross)) / 2;
  return {
    kind: 'arrow',
    from: point(edgeOf(child.frame, rule.edge), middle),
    to: point(
      edgeOf(target, anchor && rule.kind === 'beside' ? opposite : rule.edge),
      clamp(middle, leading(target, cross), trailing(target, cross)),
    ),
    dashed: anchor !== undefined && rule.kind === 'aligned',
  };
}

function centerMark({ width, height }: View, axis: Axis): OverlayMark {
  return axis === 'horizontal'
    ? { kind: 'line', from: [width / 2, 0], to: [width / 2, height], dashed: true }
    : { kind: 'line', from: [0, height / 2], to: [width, height / 2], dashed: true };
}

export const relativeExplainer: Explainer<RelativeLayout> = {
  container: RelativeLayout,
  size(layout, child, axis) {
    const pins = pinsOf(spanOf(layout, child, axis)).map((pin) => describePin(child, axis, pin));
    if (pins.length === 2) return `stretched between its rules: ${pins.join(' and ')}`;
    const size = child.params.size(axis);
    if (size > child.measuredSize(axis))
      return `cut from ${dp(child, size)} to the room that is left in the parent`;
    return size === MATCH_PARENT && pins.length === 1
      ? `match_parent: the rest of the parent, with one edge ${pins[0]}`
      : undefined;
  },
  place: (layout, child) => AXES.map((axis) => describePlace(layout, child, axis)).join('; '),
  childAttribute(layout, child, key) {
    if (child.params.discarded.some((rule) => rule.key === key))
      return 'no effect: the start or end rule overrules it';
    return (
      AXES.flatMap((axis) => describeRule(layout, child, axis, key) ?? []).join('; ') || undefined
    );
  },
  overlay: (layout) =>
    AXES.flatMap((axis) => {
      const spans = [...(layout.solved?.[axis].spans ?? [])];
      const arrows = spans.flatMap(([child, span]) =>
        pinsOf(span).map((pin) => pinMark(layout, child, axis, pin)),
      );
      return spans.some(([, span]) => span.isCentered)
        ? [...arrows, centerMark(layout, axis)]
        : arrows;
    }),
};
