import {
  elementAt,
  type Range,
  touches,
  type XmlAttribute,
  type XmlDocument,
  type XmlElement,
} from '../xml/document.js';

/** What the cursor is on. `range` is the word that a completion would replace. */
export type Cursor =
  /** `element` is absent right after a bare `<`. */
  | {
      readonly kind: 'tagName';
      readonly range: Range;
      readonly element?: XmlElement;
      readonly parent?: XmlElement;
    }
  | { readonly kind: 'endTagName'; readonly range: Range; readonly element?: XmlElement }
  /** `attribute` is absent in the space between attributes. */
  | {
      readonly kind: 'attributeName';
      readonly range: Range;
      readonly element: XmlElement;
      readonly attribute?: XmlAttribute;
    }
  | {
      readonly kind: 'attributeValue';
      readonly range: Range;
      readonly element: XmlElement;
      readonly attribute: XmlAttribute;
    }
  | { readonly kind: 'content'; readonly range: Range; readonly parent?: XmlElement }
  | { readonly kind: 'nothing' };

const TAG_CHARACTER = /[\w.$]/;

function wordAround(text: string, offset: number): Range {
  let [start, end] = [offset, offset];
  while (TAG_CHARACTER.test(text.charAt(start - 1))) start--;
  while (TAG_CHARACTER.test(text.charAt(end))) end++;
  return { start, end };
}

function inStartTag(text: string, element: XmlElement, offset: number): Cursor {
  if (touches(element.nameRange, offset))
    return { kind: 'tagName', range: element.nameRange, element, parent: element.parent };
  for (const attribute of element.attributes) {
    const { nameRange, valueRange, hasValue } = attribute;
    if (touches(nameRange, offset))
      return { kind: 'attributeName', range: nameRange, element, attribute };
    if (hasValue && touches(valueRange, offset))
      return { kind: 'attributeValue', range: valueRange, element, attribute };
    if (touches(attribute, offset)) return { kind: 'nothing' };
  }
  return /\s/.test(text[offset - 1])
    ? { kind: 'attributeName', range: { start: offset, end: offset }, element }
    : { kind: 'nothing' };
}

export function cursorAt(document: XmlDocument, offset: number): Cursor {
  const { text, comments } = document;
  if (comments.some(({ start, end }) => start < offset && offset < end)) return { kind: 'nothing' };
  const element = elementAt(document, offset);
  if (
    element &&
    (offset < element.startTagEnd ||
      (offset === element.startTagEnd && element.startTagState === 'unfinished'))
  ) {
    return inStartTag(text, element, offset);
  }
  const range = wordAround(text, offset);
  // An element that is still open runs to the end of the text.
  const around =
    element ??
    document.elements.findLast(
      ({ end, endTag, startTagState }) => end === offset && !endTag && startTagState === 'open',
    );
  if (text.startsWith('</', range.start - 2))
    return { kind: 'endTagName', range, element: elementAt(document, range.start - 1) ?? around };
  return { kind: text[range.start - 1] === '<' ? 'tagName' : 'content', range, parent: around };
}
