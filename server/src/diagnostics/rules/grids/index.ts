import type { Rule } from '../../rule.js';
import { fixedCellRange } from './fixed-cell-range.js';
import { gridCellCollision } from './grid-cell-collision.js';
import { gridCellMoved } from './grid-cell-moved.js';
import { gridLayout } from './grid-layout.js';
import { gridNamespace } from './grid-namespace.js';

export const GRID_RULES: readonly Rule[] = [
  gridLayout,
  gridNamespace,
  gridCellCollision,
  gridCellMoved,
  fixedCellRange,
];
