import type { Explainer } from '../explainer.js';
import { absoluteExplainer } from './absolute.js';
import { frameExplainer } from './frame.js';
import { linearExplainer } from './linear.js';
import { percentExplainers } from './percent.js';
import { relativeExplainer } from './relative.js';
import { scrollExplainer } from './scroll.js';
import { tableExplainer, tableRowExplainer } from './table.js';

export const CONTAINER_EXPLAINERS: readonly Explainer[] = [
  ...percentExplainers,
  tableExplainer,
  tableRowExplainer,
  scrollExplainer,
  linearExplainer,
  relativeExplainer,
  frameExplainer,
  absoluteExplainer,
];
