import { counted, formatAmount } from '../../../analysis/amounts.js';
import { nameOf } from '../../../analysis/view-names.js';
import { GridLayout } from '../../../engine/containers/grid/grid-layout.js';
import { trackKeys, trackName } from '../../../engine/containers/grid/grid-params.js';
import type { Span } from '../../../engine/containers/grid/placement.js';
import { marginsOf, type Slot } from '../../../engine/containers/grid/slots.js';
import { totalWeight } from '../../../engine/containers/grid/weights.js';
import { AXES, type Axis } from '../../../engine/core/axis.js';
import { MATCH_PARENT } from '../../../engine/core/measure-spec.js';
import type { View } from '../../../engine/core/view.js';
import { dp, type Explainer } from '../explainer.js';
import { gridOverlay } from './grid-overlay.js';
import { describeSpan, extentWord } from './wording.js';

const MAX_LISTED = 12;

function slotOf(grid: GridLayout, child: View, axis: Axis): Slot {
  return grid.tracks[axis].slots[(grid.children as View[]).indexOf(child)];
}

function isSame(a: Span, b: Span): boolean {
  return a.start === b.start && a.end === b.end;
}

function largest(slots: readonly Slot[]): Slot | undefined {
  return slots.reduce<Slot | undefined>((a, b) => (a && a.wanted >= b.wanted ? a : b), undefined);
}

function describeWeight(grid: GridLayout, slot: Slot, axis: Axis): string {
  const { weighted } = grid.tracks[axis];
  // Children that share a span grow together, so only one of them competes with the other spans.
  const rivals = new Map<string, Slot>();
  for (const other of weighted) {
    const key = `${other.start} ${other.end}`;
    if (other.weight > (rivals.get(key)?.weight ?? -Infinity)) rivals.set(key, other);
  }
  return `weight ${formatAmount(slot.weight)} of ${formatAmount(totalWeight([...rivals.values()]))}`;
}

/** Why the tracks under a child have their size. */
function explainTracks(grid: GridLayout, own: Slot, axis: Axis): string {
  const tracks = grid.tracks[axis];
  const size = tracks.sizeOf(own);
  const isPlural = own.end - own.start !== 1;
  const subject = `${describeSpan(own, axis)} ${isPlural ? 'are' : 'is'}`;
  const name = ({ view }: Slot): string => (view === own.view ? 'this view' : nameOf(view));
  const shown = tracks.slots.filter(({ view }) => !view.isGone);
  const peers = shown.filter((slot) => isSame(slot, own));
  const widest = largest(peers) ?? own;
  if (widest.wanted === size) return `${subject} as ${extentWord(axis)} as ${name(widest)}`;

  const sized = `${subject} ${dp(grid, size)}`;
  const grower = [own, ...peers].find(({ weight }) => weight > 0);
  if (grower && size > grower.wanted) {
    const owner = grower === own ? '' : ` on ${name(grower)}`;
    const added = `${describeWeight(grid, grower, axis)}${owner} adds ${dp(grid, size - grower.wanted)}`;
    return grower.wanted === 0
      ? `${sized}, by ${describeWeight(grid, grower, axis)}${owner}`
      : `${sized}: ${added}`;
  }
  if (peers.some(({ group }) => group.onBaseline && group.size === size))
    return `${sized}, to line up the baselines`;
  const spanning = shown.find(
    (slot) => slot.start <= own.start && slot.end >= own.end && slot.wanted === tracks.sizeOf(slot),
  );
  if (spanning) return `${sized}, to make room for the span of ${name(spanning)}`;
  if (isPlural) return `${sized} together`;
  return peers.every(({ group }) => group.stretches)
    ? `${sized}: every view in it has a gravity, so it takes the room left`
    : `${sized}: no ${trackName(axis)} can stretch, so it takes the room left`;
}

const ALIGNMENT_WORDS = {
  horizontal: {
    start: 'at the start',
    end: 'at the end',
    center: 'centred across',
    fill: 'filling the width',
    baseline: '',
  },
  vertical: {
    start: 'at the top',
    end: 'at the bottom',
    center: 'centred vertically',
    fill: 'filling the height',
    baseline: "on the row's baseline",
  },
};

function describeAlignment({ alignment, view }: Slot, axis: Axis): string {
  return ALIGNMENT_WORDS[axis][
    alignment === 'baseline' && view.baseline === -1 ? 'start' : alignment
  ];
}

function explainIndex(grid: GridLayout, child: GridLayout['children'][number], axis: Axis): string {
  const slot = slotOf(grid, child, axis);
  const { index } = child.params.specs[axis];
  const why = child.isGone
    ? `it keeps ${describeSpan(slot, axis)} while gone`
    : explainTracks(grid, slot, axis);
  return index === undefined || index < 0 || index === slot.start
    ? why
    : `moved on, as ${trackName(axis)} ${index} has no room left; ${why}`;
}

export const gridExplainer: Explainer<GridLayout> = {
  container: GridLayout,

  size(grid, child, axis) {
    const slot = slotOf(grid, child, axis);
    if (slot.alignment === 'fill') {
      const margins = marginsOf(slot) === 0 ? '' : `, less ${dp(grid, marginsOf(slot))} of margins`;
      return `fills its cell${margins}; ${explainTracks(grid, slot, axis)}`;
    }
    return child.params.size(axis) === MATCH_PARENT
      ? `match_parent is the whole grid, not the cell; a fill gravity would keep to ${describeSpan(slot, axis)}`
      : undefined;
  },

  place(grid, child) {
    const lostOn = AXES.find((axis) => grid.tracks[axis].loses(slotOf(grid, child, axis)));
    if (lostOn)
      return `far off the screen: GridLayout's arithmetic overflows where a weighted child with no gravity shares a ${trackName(lostOn)} with a plain one`;
    const axes = AXES.toReversed();
    const cell = axes.map((axis) => describeSpan(slotOf(grid, child, axis), axis)).join(', ');
    const isNamed = AXES.every((axis) => child.params.specs[axis].index !== undefined);
    const alignments = AXES.map((axis) => describeAlignment(slotOf(grid, child, axis), axis));
    const tracks = AXES.map((axis) => explainTracks(grid, slotOf(grid, child, axis), axis));
    return `${cell}${isNamed ? '' : ' (the next free cell)'}, ${alignments.join(' and ')}; ${tracks.join('; ')}`;
  },

  childAttribute(grid, child, key) {
    if (key === `${grid.namespace}:layout_gravity`)
      return `in its cell, ${AXES.map((axis) => describeAlignment(slotOf(grid, child, axis), axis)).join(' and ')}`;
    for (const axis of AXES) {
      const { index, span, weight } = trackKeys(grid.namespace, axis);
      if (key === index || key === span) return explainIndex(grid, child, axis);
      if (key !== weight || child.isGone) continue;
      const slot = slotOf(grid, child, axis);
      const added = grid.tracks[axis].sizeOf(slot) - slot.wanted;
      return added > 0
        ? `${describeWeight(grid, slot, axis)} adds ${dp(grid, added)} to ${describeSpan(slot, axis)}`
        : 'no room is left for the weights to share';
    }
    return undefined;
  },

  ownAttribute(grid, key) {
    const axis = AXES.find((it) => key === trackKeys(grid.namespace, it).count);
    if (!axis) return undefined;
    const tracks = grid.tracks[axis];
    const listed = Math.min(tracks.count, MAX_LISTED);
    const sizes = Array.from({ length: listed }, (_, start) =>
      dp(grid, tracks.sizeOf({ start, end: start + 1 })),
    );
    return `${counted(tracks.count, trackName(axis))}${listed > 0 ? ': ' : ''}${sizes.join(', ')}${listed < tracks.count ? ', …' : ''}`;
  },

  overlay: gridOverlay,
};
