import type { Rule } from '../../rule.js';

export const BOX_RULES: readonly Rule[] = [];
