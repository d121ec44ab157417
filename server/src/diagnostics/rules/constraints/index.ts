import type { Rule } from '../../rule.js';

export const CONSTRAINT_RULES: readonly Rule[] = [];
