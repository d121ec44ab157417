import {
  elementAt,
  findAttribute,
  type Range,
  type XmlDocument,
  type XmlElement,
} from '../xml/document.js';
import { setAttributes } from './edits.js';
import type { Fix } from './rule.js';

function ignoredBy(element: XmlElement): string[] {
  return findAttribute(element, 'tools:ignore')?.value.match(/[^\s,]+/g) ?? [];
}

/** Whether `tools:ignore` on the element at a range, or on one around it, names a rule. */
export function isSuppressed(document: XmlDocument, rule: string, range: Range): boolean {
  for (let element = elementAt(document, range.start); element; element = element.parent) {
    if (ignoredBy(element).some((id) => id === rule || id.toLowerCase() === 'all')) return true;
  }
  return false;
}

export function suppressionFix(document: XmlDocument, rule: string, range: Range): Fix | undefined {
  const element = elementAt(document, range.start);
  const edits =
    element &&
    setAttributes(document, element, { 'tools:ignore': [...ignoredBy(element), rule].join(',') });
  return edits && { title: `Ignore ${rule} on this element`, edits };
}
