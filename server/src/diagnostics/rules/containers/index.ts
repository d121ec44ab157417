import type { Rule } from '../../rule.js';

export const CONTAINER_RULES: readonly Rule[] = [];
