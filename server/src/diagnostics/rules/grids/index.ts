import type { Rule } from '../../rule.js';

export const GRID_RULES: readonly Rule[] = [];
