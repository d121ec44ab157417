import type { Range, XmlDocument, XmlElement } from '../xml/document.js';
import type { TextEdit } from './rule.js';

function startOfSpaceBefore(text: string, offset: number): number {
  let start = offset;
  while (/\s/.test(text.charAt(start - 1))) start--;
  return start;
}

/** What stands between an element's tags, less the white space at both ends. */
function contentOf({ text }: XmlDocument, { startTagEnd, endTag }: XmlElement): Range {
  const end = Math.max(startTagEnd, startOfSpaceBefore(text, endTag?.start ?? startTagEnd));
  let start = startTagEnd;
  while (start < end && /\s/.test(text[start])) start++;
  return { start, end };
}

/** Brings the later lines of an element's content out to the element's own indentation. */
function outdent(document: XmlDocument, element: XmlElement): TextEdit[] {
  const { text, lines } = document;
  const { start, end } = contentOf(document, element);
  const outer = lines.indentAt(element.start);
  const inner = lines.indentAt(start);
  if (inner.length <= outer.length) return [];
  // White space inside a value is part of the value.
  const values = document.elements
    .flatMap(({ attributes }) => attributes.map(({ valueRange }) => valueRange))
    .filter((range) => text.slice(range.start, range.end).includes('\n'));
  return [...text.slice(start, end).matchAll(/\n/g)]
    .map(({ index }) => start + index + 1)
    .filter((line) => text.startsWith(inner, line))
    .filter((line) => !values.some((range) => range.start < line && line <= range.end))
    .map((line) => ({ range: { start: line, end: line + inner.length }, text: outer }));
}

/** Removes an element with the white space before it. */
export function removeElement({ text }: XmlDocument, { start, end }: XmlElement): TextEdit {
  return { range: { start: startOfSpaceBefore(text, start), end }, text: '' };
}

/** Removes an element's tags, and leaves what stood between them in its place. */
export function unwrapElement(document: XmlDocument, element: XmlElement): TextEdit[] {
  const { start, end } = contentOf(document, element);
  if (start === end) return [removeElement(document, element)];
  return [
    { range: { start: element.start, end: start }, text: '' },
    ...outdent(document, element),
    { range: { start: end, end: element.end }, text: '' },
  ];
}

/** Closes an element at the end of its start tag, so that its children follow it. */
export function moveChildrenOut(document: XmlDocument, element: XmlElement): TextEdit[] {
  const { text, lines } = document;
  const { start, end } = contentOf(document, element);
  const bracket = startOfSpaceBefore(text, element.startTagEnd - 1);
  const gap = text.slice(element.startTagEnd, start);
  const newGap = gap.replace(/(?<=\n)[ \t]*$/, lines.indentAt(element.start));
  return [
    { range: { start: bracket, end: start }, text: ` />${newGap}` },
    ...outdent(document, element),
    { range: { start: end, end: element.end }, text: '' },
  ];
}
