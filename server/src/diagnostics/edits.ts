import {
  findAttribute,
  type XmlAttribute,
  type XmlDocument,
  type XmlElement,
} from '../xml/document.js';
import { escapeXml } from '../xml/entities.js';
import { isUsualPrefix, NAMESPACE_URIS, prefixFor } from '../xml/namespaces.js';
import type { TextEdit } from './rule.js';

export function insertAt(offset: number, text: string): TextEdit {
  return { range: { start: offset, end: offset }, text };
}

export function lineEndOf({ text }: XmlDocument): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}

/** A space, or a new line if the tag already has its attributes on lines of their own. */
function separatorIn(document: XmlDocument, element: XmlElement): string {
  const last = element.attributes.at(-1);
  if (!last || document.lines.lineAt(last.start) === document.lines.lineAt(element.start))
    return ' ';
  return lineEndOf(document) + document.lines.indentAt(last.start);
}

/** A key under the prefix that this file uses, and the edit that declares the prefix if there is none. */
export function spellKey(
  document: XmlDocument,
  element: XmlElement,
  key: string,
): { name: string; declaration: TextEdit[] } {
  const [namespace, localName] = key.split(':');
  if (!key.includes(':') || !isUsualPrefix(namespace)) return { name: key, declaration: [] };
  const prefix = prefixFor(element.prefixes, namespace);
  if (prefix !== undefined) return { name: `${prefix}:${localName}`, declaration: [] };
  let free: string = namespace;
  while (element.prefixes.has(free)) free += '2';
  return {
    name: `${free}:${localName}`,
    declaration: [declarePrefix(document, free, NAMESPACE_URIS[namespace])],
  };
}

export function declarePrefix(document: XmlDocument, prefix: string, uri: string): TextEdit {
  const [root] = document.elements;
  const previous = root.attributes.findLast(({ namespace }) => namespace === 'xmlns');
  return insertAt(
    previous?.end ?? root.nameRange.end,
    `${separatorIn(document, root)}xmlns:${prefix}="${uri}"`,
  );
}

export function replaceValue(attribute: XmlAttribute, value: string): TextEdit {
  return attribute.hasValue
    ? { range: attribute.valueRange, text: escapeXml(value) }
    : { range: attribute, text: `${attribute.name}="${escapeXml(value)}"` };
}

/** Changes the attributes that an element has and appends the others, in the tag's own formatting. */
export function setAttributes(
  document: XmlDocument,
  element: XmlElement,
  values: Readonly<Record<string, string>>,
): TextEdit[] {
  const edits: TextEdit[] = [];
  const declarations = new Map<string, TextEdit>();
  let appended = '';
  for (const [key, value] of Object.entries(values)) {
    const existing = findAttribute(element, key);
    if (existing) edits.push(replaceValue(existing, value));
    else {
      const { name, declaration } = spellKey(document, element, key);
      for (const edit of declaration) declarations.set(edit.text, edit);
      appended += `${separatorIn(document, element)}${name}="${escapeXml(value)}"`;
    }
  }
  if (appended)
    edits.push(insertAt(element.attributes.at(-1)?.end ?? element.nameRange.end, appended));
  return [...declarations.values(), ...edits];
}

/** Removes an attribute with the white space before it. */
export function removeAttribute({ text }: XmlDocument, attribute: XmlAttribute): TextEdit {
  let start = attribute.start;
  while (/\s/.test(text.charAt(start - 1))) start--;
  return { range: { start, end: attribute.end }, text: '' };
}

/** Gives an attribute another key, or removes it if the element has that key already. */
export function renameAttribute(
  document: XmlDocument,
  element: XmlElement,
  attribute: XmlAttribute,
  key: string,
): TextEdit[] {
  if (findAttribute(element, key)) return [removeAttribute(document, attribute)];
  const { name, declaration } = spellKey(document, element, key);
  return [...declaration, { range: attribute.nameRange, text: name }];
}

export function renameTag(element: XmlElement, tag: string): TextEdit[] {
  const ranges = element.endTag
    ? [element.nameRange, element.endTag.nameRange]
    : [element.nameRange];
  return ranges.map((range) => ({ range, text: tag }));
}

/** Edits at one offset keep their order. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let copied = 0;
  for (const { range, text: inserted } of edits.toSorted(
    (a, b) => a.range.start - b.range.start || a.range.end - b.range.end,
  )) {
    result += text.slice(copied, range.start) + inserted;
    copied = range.end;
  }
  return result + text.slice(copied);
}

/** Trades an attribute for others. The first that the element lacks takes its place in the tag. */
export function replaceAttribute(
  document: XmlDocument,
  element: XmlElement,
  attribute: XmlAttribute,
  values: Readonly<Record<string, string>>,
): TextEdit[] {
  const heir = Object.keys(values).find((key) => !findAttribute(element, key));
  const others = Object.fromEntries(Object.entries(values).filter(([key]) => key !== heir));
  const inPlace =
    heir === undefined
      ? [removeAttribute(document, attribute)]
      : [
          ...renameAttribute(document, element, attribute, heir),
          ...(values[heir] === attribute.value ? [] : [replaceValue(attribute, values[heir])]),
        ];
  return withoutRepeatedDeclarations([...inPlace, ...setAttributes(document, element, others)]);
}

/** Edits made apart may each declare the same prefix. */
export function withoutRepeatedDeclarations(edits: readonly TextEdit[]): TextEdit[] {
  const declared = new Set<string>();
  return edits.filter(({ text }) => {
    const isRepeated = declared.has(text);
    if (/^\s+xmlns:/.test(text)) declared.add(text);
    return !isRepeated;
  });
}
