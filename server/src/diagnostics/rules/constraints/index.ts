import type { Rule } from '../../rule.js';
import { constraintMatchParent } from './constraint-match-parent.js';
import { missingConstraints } from './missing-constraints.js';

export const CONSTRAINT_RULES: readonly Rule[] = [constraintMatchParent, missingConstraints];
