import type { Explainer } from '../explainer.js';

export const CONTAINER_EXPLAINERS: readonly Explainer[] = [];
