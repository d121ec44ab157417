import type { View } from '../../engine/core/view.js';
import { CONSTRAINT_EXPLAINERS } from './constraints/index.js';
import { CONTAINER_EXPLAINERS } from './containers/index.js';
import type { Explainer } from './explainer.js';
import { GRID_EXPLAINERS } from './grids/index.js';

/** The explainer of a subclass comes before that of its parent class. */
const EXPLAINERS: readonly Explainer[] = [
  ...CONSTRAINT_EXPLAINERS,
  ...GRID_EXPLAINERS,
  ...CONTAINER_EXPLAINERS,
];

export function explainersOf(container: View | undefined): Explainer[] {
  return EXPLAINERS.filter((explainer) => container instanceof explainer.container);
}
