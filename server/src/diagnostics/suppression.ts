import {
  ancestorsOf,
  elementAt,
  findAttribute,
  type XmlDocument,
  type XmlElement,
} from '../xml/document.js';
import { setAttributes } from './edits.js';
import type { Fix, Problem } from './rule.js';

function ignoredBy(element: XmlElement): string[] {
  return (findAttribute(element, 'tools:ignore')?.value ?? '').split(/[\s,]+/).filter(Boolean);
}

/** Whether `tools:ignore` on the element or around it covers a problem. An error is never covered. */
export function isSuppressed(document: XmlDocument, { rule, range }: Problem): boolean {
  const element = elementAt(document, range.start);
  if (!element) return false;
  return [element, ...ancestorsOf(element)]
    .flatMap(ignoredBy)
    .some((id) => id === rule || id.toLowerCase() === 'all');
}

export function suppressionFix(document: XmlDocument, { rule, range }: Problem): Fix | undefined {
  const element = elementAt(document, range.start);
  const edits =
    element &&
    setAttributes(document, element, { 'tools:ignore': [...ignoredBy(element), rule].join(',') });
  return edits && { title: `Ignore ${rule} on this element`, edits };
}
