import type { Axis } from '../../core/axis.js';
import type { Cell } from './placement.js';

/** A row or column spec that makes Android throw. */
export interface Refusal {
  readonly cell: Cell;
  readonly axis: Axis;
  readonly fault: 'negativeIndex' | 'negativeSpan' | 'pastCount';
}

/** What decides whether a spec on one axis is refused. */
interface AxisTerms {
  readonly axis: Axis;
  readonly count: number | undefined;
  readonly isFlow: boolean;
  /** Some specs pass inflation, and throw only in a grid that gets measured. */
  readonly isMeasured: boolean;
}

function faultOf(cell: Cell, terms: AxisTerms): Refusal['fault'] | undefined {
  const { axis, count, isFlow, isMeasured } = terms;
  const { index, span } = cell.view.params.specs[axis];
  if (index !== undefined && index < 0) return 'negativeIndex';
  if (count !== undefined && (index ?? 0) + span > count) return 'pastCount';
  if (span >= 0) return undefined;
  if (count !== undefined && index === undefined) return 'negativeSpan';
  // Otherwise a span that runs backwards goes unnoticed for as long as it stays inside the grid.
  const derails = cell[axis].start + span < 0 || (isFlow && Boolean(count));
  return derails && isMeasured ? 'negativeSpan' : undefined;
}

export function findRefusals(cells: readonly Cell[], terms: AxisTerms): Refusal[] {
  return cells.flatMap((cell) => {
    const fault = faultOf(cell, terms);
    return fault ? [{ cell, axis: terms.axis, fault }] : [];
  });
}
