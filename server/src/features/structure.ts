import { classTagOf } from '../engine/inflate/inflater.js';
import { simpleName } from '../platform/classes.js';
import {
  findAttribute,
  type Range,
  touches,
  type XmlDocument,
  type XmlElement,
} from '../xml/document.js';

export interface OutlineEntry {
  readonly name: string;
  readonly detail?: string;
  readonly range: Range;
  readonly nameRange: Range;
  readonly children: readonly OutlineEntry[];
}

interface Fold {
  readonly startLine: number;
  readonly endLine: number;
  readonly isComment: boolean;
}

function entryFor(element: XmlElement): OutlineEntry {
  const id = findAttribute(element, 'android:id')?.value.replace(/^.*\//, '');
  const detail = ['android:text', 'layout', 'android:hint']
    .map((key) => findAttribute(element, key)?.value)
    .find(Boolean);
  return {
    name: `${simpleName(classTagOf(element)) || element.tag}${id ? ` #${id}` : ''}`,
    detail,
    range: element,
    nameRange: element.nameRange,
    children: element.children.map(entryFor),
  };
}

export function outlineOf({ elements }: XmlDocument): OutlineEntry[] {
  return elements.filter(({ parent }) => !parent).map(entryFor);
}

/** An element's end tag stays in view when it is folded. */
export function foldsIn({ elements, comments, lines, text }: XmlDocument): Fold[] {
  const lastLine = (element: XmlElement): number =>
    element.endTag
      ? lines.lineAt(element.endTag.start) - 1
      : lines.lineAt(element.start + text.slice(element.start, element.end).trimEnd().length);
  return [
    ...elements.map((element) => ({
      startLine: lines.lineAt(element.start),
      endLine: lastLine(element),
      isComment: false,
    })),
    ...comments.map(({ start, end }) => ({
      startLine: lines.lineAt(start),
      endLine: lines.lineAt(end),
      isComment: true,
    })),
  ].filter(({ startLine, endLine }) => endLine > startLine);
}

/** The names of the start and end tag, if the cursor is on either. */
export function linkedTagNames(
  { elements, text }: XmlDocument,
  offset: number,
): Range[] | undefined {
  for (const { nameRange, endTag, tag } of elements) {
    if (!endTag || !(touches(nameRange, offset) || touches(endTag.nameRange, offset))) continue;
    return text.slice(endTag.nameRange.start, endTag.nameRange.end) === tag
      ? [nameRange, endTag.nameRange]
      : undefined;
  }
  return undefined;
}
