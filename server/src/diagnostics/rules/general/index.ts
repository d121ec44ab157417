import type { Rule } from '../../rule.js';
import { requiredSize } from './errors/required-size.js';
import { xmlSyntax } from './errors/xml-syntax.js';

export const GENERAL_RULES: readonly Rule[] = [xmlSyntax, requiredSize];
