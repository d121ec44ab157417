import type { Explainer } from '../explainer.js';
import { fixedCellExplainer, fixedExplainer } from './fixed.js';
import { flexboxExplainer } from './flexbox.js';
import { gridExplainer } from './grid.js';

export const GRID_EXPLAINERS: readonly Explainer[] = [
  gridExplainer,
  fixedCellExplainer,
  fixedExplainer,
  flexboxExplainer,
];
