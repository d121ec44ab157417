import type { Explainer } from '../explainer.js';

export const CONSTRAINT_EXPLAINERS: readonly Explainer[] = [];
