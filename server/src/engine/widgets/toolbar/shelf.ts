import { divide } from '../../core/arithmetic.js';
import type { Box } from '../../core/axis.js';
import type { View } from '../../core/view.js';

export type Side = 'left' | 'right';

export function otherSide(side: Side): Side {
  return side === 'left' ? 'right' : 'left';
}

/** The part of a content inset that no button covers. Margins use it up before they take room. */
export class Slack {
  constructor(
    public left = 0,
    public right = 0,
  ) {}

  /** Returns what is left of the margin. */
  absorb(side: Side, margin: number): number {
    const excess = margin - this[side];
    this[side] = Math.max(0, -excess);
    return Math.max(0, excess);
  }

  absorbBoth({ left, right }: Box): number {
    return this.absorb('left', left) + this.absorb('right', right);
  }
}

/** The free stretch of a toolbar, which views fill from both ends. */
export class Shelf {
  slack = new Slack();

  constructor(
    public left: number,
    public right: number,
    private readonly topOf: (child: View) => number,
  ) {}

  /** Takes a width from one end, and returns where that piece starts. */
  take(side: Side, width: number): number {
    if (side === 'right') return (this.right -= width);
    this.left += width;
    return this.left - width;
  }

  put(side: Side, child: View): void {
    const { margins } = child.params;
    this.take(side, this.slack.absorb(side, margins[side]));
    child.layoutAt(this.take(side, child.measuredWidth), this.topOf(child));
    this.take(side, margins[otherSide(side)]);
  }

  /** Centres a run of views on `center`, as far as what is already there allows. */
  putAround(center: number, children: readonly View[]): void {
    const slack = new Slack(this.slack.left, this.slack.right);
    let width = 0;
    for (const child of children)
      width += child.measuredWidth + slack.absorbBoth(child.params.margins);
    const ideal = center - divide(width, 2);
    if (ideal >= this.left) this.left = Math.min(ideal, this.right - width);
    for (const child of children) this.put('left', child);
  }
}

/** The room above something centred in `room`, once its margins have pushed it up or down. */
export function centerBetween(room: number, height: number, margins: Box): number {
  const above = divide(room - height, 2);
  if (above < margins.top) return margins.top;
  const shortfall = margins.bottom - (room - height - above);
  return shortfall > 0 ? Math.max(0, above - shortfall) : above;
}
