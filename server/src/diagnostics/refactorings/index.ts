import type { Analysis } from '../../analysis/analysis.js';
import { elementAt, touches } from '../../xml/document.js';
import type { Fix } from '../rule.js';
import { extractValue } from './extract-value.js';

/** The refactorings that apply with the cursor at an offset. */
export function refactoringsAt(analysis: Analysis, offset: number): Fix[] {
  const element = elementAt(analysis.document, offset);
  const attribute = element?.attributes.find((candidate) => touches(candidate, offset));
  return element && attribute ? extractValue(analysis, element, attribute) : [];
}
