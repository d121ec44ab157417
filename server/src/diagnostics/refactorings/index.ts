import type { Analysis } from '../../analysis/analysis.js';
import { elementAt, touches } from '../../xml/document.js';
import { RuleContext } from '../rule-context.js';
import type { Fix } from '../rule.js';
import { extractValue } from './extract-value.js';
import { convertPercentLayout } from './percent-to-constraints.js';
import { removeWrapper } from './remove-wrapper.js';

/**
 * The refactorings that apply with the cursor at an offset: those of an attribute on that attribute,
 * and those of a layout on its tag's name, since proving one lays the file out many times.
 * Throws `LimitExceeded`.
 */
export function refactoringsAt(analysis: Analysis, offset: number): Fix[] {
  const element = elementAt(analysis.document, offset);
  if (!element) return [];
  const attribute = element.attributes.find((candidate) => touches(candidate, offset));
  if (attribute) return extractValue(analysis, element, attribute);
  if (!touches(element.nameRange, offset)) return [];
  const context = new RuleContext(analysis, analysis.runtimeLayout);
  return [...removeWrapper(context, element), ...convertPercentLayout(context, element)];
}
