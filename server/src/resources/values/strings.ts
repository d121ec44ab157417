import type { DataNode } from '../../xml/data-tree.js';
import type { Span, StyledText } from './value.js';

const ESCAPE = /\\(u[\da-fA-F]{4}|[^]?)/g;
const PIECE = /\\(u[\da-fA-F]{4}|[^]?)|"|[ \t\n\r\f\v]+|[^\\" \t\n\r\f\v]+/g;

function unescapeOne(escaped: string): string {
  if (escaped.length > 1) return String.fromCharCode(parseInt(escaped.slice(1), 16));
  return escaped === 'n' ? '\n' : escaped === 't' ? '\t' : escaped;
}

/** A string in a layout's attribute: escapes apply, while spaces and quotes stay. */
export function unescapeAttribute(text: string): string {
  return text.includes('\\')
    ? text.replace(ESCAPE, (_, escaped: string) => unescapeOne(escaped))
    : text;
}

/** Builds a string of a values file: white space collapses, except between double quotes. */
class StringBuilder {
  text = '';
  readonly spans: Span[] = [];
  private quoted = false;
  private afterSpace = false;

  append(written: string): void {
    for (const [piece, escaped] of written.matchAll(PIECE) as Iterable<[string, string?]>) {
      const collapses = !this.quoted && /^[ \t\n\r\f\v]/.test(piece);
      if (collapses) this.text += this.afterSpace ? '' : ' ';
      else if (escaped !== undefined) this.text += unescapeOne(escaped);
      else if (piece === '"') this.quoted = !this.quoted;
      else this.text += piece;
      this.afterSpace = collapses;
    }
  }

  appendContent(content: readonly (DataNode | string)[]): void {
    for (const part of content) {
      if (typeof part === 'string') this.append(part);
      else if (isMarkup(part)) this.appendSpan(part);
      else this.appendContent(part.content ?? []);
    }
  }

  private appendSpan({ tag, attributes, content = [] }: DataNode): void {
    const span = { tag, attributes, start: this.text.length, end: 0 };
    this.spans.push(span);
    // The resource compiler starts afresh on both sides of a tag.
    this.quoted = this.afterSpace = false;
    this.appendContent(content);
    this.quoted = this.afterSpace = false;
    span.end = this.text.length;
  }
}

/** `xliff:g` and other prefixed tags guide translators and leave no span. */
function isMarkup(node: DataNode): boolean {
  return !node.tag.includes(':');
}

function hasMarkup(node: DataNode | string): boolean {
  return typeof node !== 'string' && (isMarkup(node) || node.children.some(hasMarkup));
}

function flatten(content: readonly (DataNode | string)[]): string {
  return content
    .map((part) => (typeof part === 'string' ? part : flatten(part.content ?? [])))
    .join('');
}

/** The text of a `<string>` or an item. Only a string with no markup loses its outer white space. */
export function buildString(content: readonly (DataNode | string)[]): StyledText {
  const builder = new StringBuilder();
  if (content.some(hasMarkup)) {
    builder.appendContent(content);
    return { text: builder.text, spans: builder.spans };
  }
  builder.append(trimXmlSpace(flatten(content)));
  return { text: builder.text };
}

/** Unlike `trim`, keeps a no-break space. */
export function trimXmlSpace(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (end > start && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}
