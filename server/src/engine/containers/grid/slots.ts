import { type Axis, leading, trailing } from '../../core/axis.js';
import type { View } from '../../core/view.js';
import { AlignedGroup, type CellAlignment, cellAlignment } from './alignment.js';
import type { Cell, Span } from './placement.js';
import type { Weighted } from './weights.js';

/** One child, as one axis of the grid sees it. */
export interface Slot extends Span, Weighted {
  readonly view: View;
  readonly alignment: CellAlignment;
  readonly group: AlignedGroup;
  /** The left or top margin, and the right or bottom one, after `alignmentMode`. */
  leadingMargin: number;
  trailingMargin: number;
  /** What the child asked for before any stretching, margins included. */
  wanted: number;
}

/** The children that share a span. */
export interface Band extends Span {
  /** By gravity. */
  readonly groups: Map<string, AlignedGroup>;
}

export function marginsOf(slot: Slot): number {
  return slot.leadingMargin + slot.trailingMargin;
}

/** Sorts the cells of one axis into bands, in the order of their first children. */
export function arrangeSlots(cells: readonly Cell[], axis: Axis): { slots: Slot[]; bands: Band[] } {
  const bands = new Map<string, Band>();
  const slots = cells.map(({ view, [axis]: { start, end } }): Slot => {
    const spec = view.params.specs[axis];
    const key = `${start} ${end}`;
    const band = bands.get(key) ?? { start, end, groups: new Map<string, AlignedGroup>() };
    bands.set(key, band);
    const group = band.groups.get(spec.gravity) ?? new AlignedGroup();
    band.groups.set(spec.gravity, group);
    const alignment = cellAlignment(spec, axis, view);
    group.onBaseline = alignment === 'baseline';
    group.stretches &&= spec.gravity !== 'none' || spec.weight !== 0;
    return {
      view,
      start,
      end,
      alignment,
      group,
      weight: spec.weight,
      share: 0,
      leadingMargin: leading(view.params.margins, axis),
      trailingMargin: trailing(view.params.margins, axis),
      wanted: 0,
    };
  });
  return { slots, bands: [...bands.values()] };
}

/** For `alignBounds`: every child gets the widest margin found at its line, so their edges line up. */
export function equaliseMargins(slots: readonly Slot[], trackCount: number): void {
  const after = new Int32Array(trackCount + 1);
  const before = new Int32Array(trackCount + 1);
  for (const { view, start, end, leadingMargin, trailingMargin } of slots) {
    if (view.isGone) continue;
    after[start] = Math.max(after[start], leadingMargin);
    before[end] = Math.max(before[end], trailingMargin);
  }
  for (const slot of slots) {
    slot.leadingMargin = after[slot.start];
    slot.trailingMargin = before[slot.end];
  }
}
