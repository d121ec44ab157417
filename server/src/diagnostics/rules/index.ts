import type { Rule } from '../rule.js';
import { BOX_RULES } from './boxes/index.js';
import { CONSTRAINT_RULES } from './constraints/index.js';
import { CONTAINER_RULES } from './containers/index.js';
import { GENERAL_RULES } from './general/index.js';
import { GRID_RULES } from './grids/index.js';

export const RULES: readonly Rule[] = [
  ...GENERAL_RULES,
  ...CONTAINER_RULES,
  ...GRID_RULES,
  ...CONSTRAINT_RULES,
  ...BOX_RULES,
];
