import {
  findAttribute,
  type XmlAttribute,
  type XmlDocument,
  type XmlElement,
} from '../xml/document.js';
import { removeAttribute, renameAttribute, replaceValue } from './edits.js';
import { childViewsOf } from './elements.js';
import type { Fix } from './rule.js';
import { moveChildrenOut } from './structure-edits.js';

export function removalFix(document: XmlDocument, attribute: XmlAttribute): Fix {
  return { title: `Remove ${attribute.name}`, edits: [removeAttribute(document, attribute)] };
}

/** Becomes a removal where the element has the right attribute already. */
export function renamingFix(
  document: XmlDocument,
  element: XmlElement,
  attribute: XmlAttribute,
  key: string,
): Fix {
  if (findAttribute(element, key)) return removalFix(document, attribute);
  return { title: `Change to ${key}`, edits: renameAttribute(document, element, attribute, key) };
}

export function valueFix(attribute: XmlAttribute, value: string): Fix {
  return { title: `Change to ${value}`, edits: [replaceValue(attribute, value)] };
}

/** None for a root, whose children would become further roots. */
export function moveChildrenOutFixes(document: XmlDocument, element: XmlElement): Fix[] {
  const { parent, children } = element;
  const declaresPrefixes = element.attributes.some(({ namespace }) => namespace === 'xmlns');
  if (!parent || parent.tag === 'layout' || declaresPrefixes) return [];
  if (childViewsOf(element).length < children.length) return [];
  return [{ title: 'Move the children out', edits: moveChildrenOut(document, element) }];
}
