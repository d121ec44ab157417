import type { Rule } from '../../rule.js';
import { xmlSyntax } from './xml-syntax.js';

export const GENERAL_RULES: readonly Rule[] = [xmlSyntax];
