import type { Axis } from '../../core/axis.js';
import type { View } from '../../core/view.js';
import { type TrackSpec, UNDEFINED } from './grid-params.js';

/** Where a child goes in its cell, counted from the grid's first line: mirroring comes later. */
export type CellAlignment = 'start' | 'center' | 'end' | 'baseline' | 'fill';

export function cellAlignment(spec: TrackSpec, axis: Axis, view: View): CellAlignment {
  const { gravity, weight } = spec;
  if (gravity === 'center' || gravity === 'fill') return gravity;
  if (gravity !== 'none')
    return (gravity === 'leading') !== (axis === 'horizontal' && view.rtl) ? 'start' : 'end';
  if (weight !== 0) return 'fill';
  return axis === 'horizontal' ? 'start' : 'baseline';
}

/** The part of a length that lies before the aligned point. */
function partBefore(alignment: CellAlignment, length: number): number {
  return alignment === 'end' ? length : alignment === 'center' ? length >> 1 : 0;
}

/** A child's aligned point. One that has none gets `UNDEFINED`, which 32-bit sums cancel out. */
function anchorOf(view: View, alignment: CellAlignment, size: number): number {
  if (alignment === 'fill') return UNDEFINED;
  if (alignment !== 'baseline') return partBefore(alignment, size);
  return view.isGone ? 0 : view.baseline === -1 ? UNDEFINED : view.baseline;
}

/** The children with one span and one gravity. They line up on a point, and move as one block. */
export class AlignedGroup {
  /** Whether its tracks may grow past it: every member has a gravity or a weight. */
  stretches = true;
  /** The last member decides, where weighted and plain children share a row. */
  onBaseline = false;
  private before = UNDEFINED;
  private after = UNDEFINED;
  private largest = UNDEFINED;

  get size(): number {
    const aroundAnchor = (this.before + this.after) | 0;
    return this.onBaseline ? Math.max(aroundAnchor, this.largest) : aroundAnchor;
  }

  empty(): void {
    this.before = this.after = this.largest = UNDEFINED;
  }

  /** `size` includes the margins. */
  add(view: View, alignment: CellAlignment, size: number): void {
    const anchor = anchorOf(view, alignment, size);
    this.before = Math.max(this.before, anchor);
    this.after = Math.max(this.after, (size - anchor) | 0);
    this.largest = Math.max(this.largest, size);
  }

  /** How far into a cell of `cellSize` a member's margin box starts. */
  offsetOf(view: View, alignment: CellAlignment, size: number, cellSize: number): number {
    const inGroup = (this.before - anchorOf(view, alignment, size)) | 0;
    const ofGroup = partBefore(alignment, cellSize - this.size);
    return (ofGroup + (this.onBaseline ? Math.max(0, inGroup) : inGroup)) | 0;
  }
}
