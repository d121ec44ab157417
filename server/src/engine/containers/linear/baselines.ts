import { bothSides } from '../../core/axis.js';
import { alignmentOf } from '../../core/gravity.js';
import { gravityOf, type Line } from './line.js';

/** How far a row's children reach above and below their baselines; -1 where none has one. */
export interface Baselines {
  /** Among the children at the top. */
  readonly ascent: number;
  /** Among the children at the bottom. */
  readonly descent: number;
  /** The height that all of them would need on one baseline. */
  readonly extent: number;
}

const NO_BASELINES: Baselines = { ascent: -1, descent: -1, extent: -1 };

export function findBaselines(line: Line): Baselines {
  if (!line.alignsBaselines) return NO_BASELINES;
  let ascent = -1;
  let descent = -1;
  let highest = -1;
  let lowest = -1;
  for (const slot of line.slots) {
    const { baseline, measuredHeight, params } = slot.child;
    if (baseline === -1) continue;
    // Android counts both margins as lying below the baseline.
    const below = measuredHeight + bothSides(params.margins, 'vertical') - baseline;
    const alignment = alignmentOf(gravityOf(slot, line), 'vertical', false);
    if (alignment === 'leading') ascent = Math.max(ascent, baseline);
    else if (alignment === 'trailing') descent = Math.max(descent, below);
    highest = Math.max(highest, baseline);
    lowest = Math.max(lowest, below);
  }
  return { ascent, descent, extent: highest === -1 ? -1 : highest + lowest };
}
