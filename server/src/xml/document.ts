import type { LimitName } from '../limits.js';
import type { LineIndex } from './line-index.js';

/** Offsets in UTF-16 code units; the end is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** What an attribute's prefix is bound to, whatever the prefix is called. */
export type Namespace = 'android' | 'app' | 'tools' | 'xmlns' | 'none' | 'foreign';

export interface XmlAttribute extends Range {
  /** As written: `a:text`. */
  readonly name: string;
  readonly prefix: string;
  readonly localName: string;
  namespace: Namespace;
  /** The name under its usual prefix: `android:text`, `app:title`, `tools:text`, `style`. */
  key: string;
  /** With references expanded and line ends turned into spaces. */
  readonly value: string;
  readonly nameRange: Range;
  /** Inside the quotes. Empty, at the attribute's end, while no value has been typed. */
  readonly valueRange: Range;
  readonly hasValue: boolean;
}

export interface XmlElement extends Range {
  readonly tag: string;
  end: number;
  readonly nameRange: Range;
  /** Just past the start tag's `>`, or where an unfinished start tag stops. */
  startTagEnd: number;
  startTagState: 'open' | 'selfClosing' | 'unfinished';
  endTag?: Range & { readonly nameRange: Range };
  readonly attributes: XmlAttribute[];
  children: XmlElement[];
  parent?: XmlElement;
  /** The namespace of each prefix in scope. */
  prefixes: ReadonlyMap<string, string>;
}

export interface SyntaxProblem {
  readonly range: Range;
  readonly message: string;
  /** Set when the problem is a prefix that no `xmlns` declares. */
  readonly undeclaredPrefix?: string;
}

export interface XmlDocument {
  readonly text: string;
  readonly lines: LineIndex;
  readonly root?: XmlElement;
  /** Every element, in the order of the text. */
  readonly elements: readonly XmlElement[];
  readonly comments: readonly Range[];
  readonly problems: readonly SyntaxProblem[];
  /** The limit at which parsing stopped. */
  readonly passedLimit?: LimitName;
}

export function findAttribute(element: XmlElement, key: string): XmlAttribute | undefined {
  for (const attribute of element.attributes) if (attribute.key === key) return attribute;
  return undefined;
}

export function touches(range: Range, offset: number): boolean {
  return range.start <= offset && offset <= range.end;
}

/** The innermost element around an offset. */
export function elementAt({ elements }: XmlDocument, offset: number): XmlElement | undefined {
  let low = 0;
  for (let high = elements.length; low < high;) {
    const middle = (low + high) >> 1;
    if (elements[middle].start < offset) low = middle + 1;
    else high = middle;
  }
  const reaches = ({ end, startTagState }: XmlElement): boolean =>
    offset < end || (offset === end && startTagState === 'unfinished');
  let element = low > 0 ? elements[low - 1] : undefined;
  while (element && !reaches(element)) element = element.parent;
  return element;
}

export function* ancestorsOf(element: XmlElement): Generator<XmlElement> {
  for (let parent = element.parent; parent; parent = parent.parent) yield parent;
}
