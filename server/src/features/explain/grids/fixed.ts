import { counted } from '../../../analysis/amounts.js';
import {
  FIXED_CELL_KEYS,
  FixedCellGridLayout,
} from '../../../engine/containers/fixed/fixed-cell-grid-layout.js';
import { FixedLayout, type FixedParams } from '../../../engine/containers/fixed/fixed-layout.js';
import { trackName } from '../../../engine/containers/grid/grid-params.js';
import { AXES, type Axis, bothSides, lengthOf } from '../../../engine/core/axis.js';
import { alignmentOf } from '../../../engine/core/gravity.js';
import type { Child } from '../../../engine/core/view-group.js';
import { dp, type Explainer } from '../explainer.js';
import { fixedCellOverlay } from './grid-overlay.js';
import { describeSpan } from './wording.js';

function describeCell(grid: FixedCellGridLayout, axis: Axis): string {
  const room = dp(grid, lengthOf(grid.contentBounds, axis));
  return `${dp(grid, grid.cellSize(axis))} (${room} in ${counted(grid.counts[axis], trackName(axis))})`;
}

function describeCells({ params }: FixedCellGridLayout['children'][number], axis: Axis): string {
  const { index, span } = params.cells[axis];
  return describeSpan({ start: index, end: index + span }, axis);
}

export const fixedCellExplainer: Explainer<FixedCellGridLayout> = {
  container: FixedCellGridLayout,
  size(grid, { params }, axis) {
    const margins = bothSides(params.margins, axis);
    const cells = `${counted(params.cells[axis].span, 'cell')} of ${describeCell(grid, axis)}`;
    return margins === 0 ? cells : `${cells}, less ${dp(grid, margins)} of margins`;
  },
  place: (_grid, child) =>
    AXES.toReversed()
      .map((axis) => describeCells(child, axis))
      .join(', '),
  childAttribute(grid, child, key) {
    const axis = AXES.find(
      (it) => key === FIXED_CELL_KEYS[it].index || key === FIXED_CELL_KEYS[it].span,
    );
    return axis && `${describeCells(child, axis)}, at ${describeCell(grid, axis)} a cell`;
  },
  ownAttribute(grid, key) {
    const axis = AXES.find((it) => key === FIXED_CELL_KEYS[it].count);
    return axis && `each ${trackName(axis)} is ${describeCell(grid, axis)}`;
  },
  overlay: fixedCellOverlay,
};

const ORIGINS = {
  horizontal: {
    leading: 'from the left',
    center: 'right of the centre',
    trailing: 'from the right',
  },
  vertical: { leading: 'from the top', center: 'below the centre', trailing: 'from the bottom' },
};

function describeOffset(child: Child<FixedParams>, axis: Axis): string {
  const alignment = alignmentOf(child.params.gravity, axis, false);
  const origin = alignment === 'center' || alignment === 'trailing' ? alignment : 'leading';
  return `${dp(child, child.params.offsets[axis])} ${ORIGINS[axis][origin]}`;
}

export const fixedExplainer: Explainer<FixedLayout> = {
  container: FixedLayout,
  place: (_layout, child) => AXES.map((axis) => describeOffset(child, axis)).join(', '),
  childAttribute(_layout, child, key) {
    if (key === 'app:layout_x') return describeOffset(child, 'horizontal');
    if (key === 'app:layout_y') return describeOffset(child, 'vertical');
    return key.startsWith('app:layout_margin')
      ? 'takes room from the view, but does not move it'
      : undefined;
  },
};
