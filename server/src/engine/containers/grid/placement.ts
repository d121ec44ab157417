import { enforceLimit } from '../../../limits.js';
import { type Axis, crossAxis } from '../../core/axis.js';
import type { Child } from '../../core/view-group.js';
import type { GridParams, TrackSpec } from './grid-params.js';

/** The tracks from line `start` to line `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The rows and columns that a child was given. */
export type Cell = Readonly<Record<Axis, Span>> & { readonly view: Child<GridParams> };

/** A grid fills along one axis, wrapping at that axis's count, and grows across it. */
export interface Flow {
  readonly axis: Axis;
  /** Zero for a grid that never wraps. */
  readonly count: number;
}

interface Position {
  readonly along: number;
  readonly across: number;
}

/** How far across the grid each track of the flow is taken. */
class Skyline {
  private readonly taken: Int32Array;

  constructor(private readonly count: number) {
    this.taken = new Int32Array(count);
  }

  /** Overwrites: a child with both indices can lower the skyline as well as raise it. */
  take({ start, end }: Span, until: number): void {
    this.taken.fill(until, start, end);
  }

  /** The first place at or past `from` that is free, without leaving its tracks. */
  freeAcross(from: Position, length: number): Position {
    const tracks = this.taken.subarray(from.along, from.along + length);
    return { along: from.along, across: tracks.reduce((a, b) => Math.max(a, b), from.across) };
  }

  /** The first place at or past `from`, in reading order, that is free. */
  freeInOrder(from: Position, length: number): Position {
    let { along, across } = from;
    for (;;) {
      // After a whole line is searched, nothing can fit until its lowest obstacle ends.
      let next = along === 0 ? Infinity : across + 1;
      for (let track = along; along + length <= this.count; track++) {
        if (track === along + length) return { along, across };
        if (this.taken[track] <= across) continue;
        next = Math.min(next, this.taken[track]);
        along = track + 1;
      }
      along = 0;
      across = next;
    }
  }
}

/** A negative index or span is refused elsewhere; here it counts as not written. */
function usable({ index, span }: TrackSpec): { index: number | undefined; span: number } {
  return { index: index !== undefined && index < 0 ? undefined : index, span: span < 0 ? 1 : span };
}

function spanAt(start: number, length: number): Span {
  enforceLimit('tracks', start + length);
  return { start, end: start + length };
}

/** Gives every child its cell. Gone children take one too. */
export function placeChildren(children: readonly Child<GridParams>[], flow: Flow): Cell[] {
  const skyline = new Skyline(flow.count);
  let cursor: Position = { along: 0, across: 0 };
  return children.map((view) => {
    const alongSpec = usable(view.params.specs[flow.axis]);
    const acrossSpec = usable(view.params.specs[crossAxis(flow.axis)]);
    const wraps = flow.count > 0 && alongSpec.index === undefined;
    const length = wraps ? Math.min(alongSpec.span, flow.count) : alongSpec.span;
    let position = {
      along: alongSpec.index ?? cursor.along,
      across: acrossSpec.index ?? cursor.across,
    };
    if (wraps) position = skyline.freeInOrder(position, length);
    else if (acrossSpec.index === undefined) position = skyline.freeAcross(position, length);

    const along = spanAt(position.along, length);
    const across = spanAt(position.across, acrossSpec.span);
    skyline.take(along, across.end);
    cursor = { along: along.end, across: across.start };
    return flow.axis === 'horizontal'
      ? { view, horizontal: along, vertical: across }
      : { view, horizontal: across, vertical: along };
  });
}
