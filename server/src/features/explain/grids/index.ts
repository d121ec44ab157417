import type { Explainer } from '../explainer.js';

export const GRID_EXPLAINERS: readonly Explainer[] = [];
