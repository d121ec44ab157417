import type { Range, SyntaxProblem, XmlAttribute } from './document.js';
import { expandReferences } from './entities.js';
import { qualifiedName } from './names.js';

const MAX_PROBLEMS = 100;
const NAME = /[A-Za-z_:\u00c0-\ufefe][\w.:\-\u00b7\u00c0-\ufefe]*/y;
const NEEDS_A_CLOSER_LOOK = /[^ -%'-;=-\ufffd]/;
const FORBIDDEN_CHARACTER = /[^\t\n\r -\ufffd]/;
/** An open value stops at the line's end, the tag's end or the next attribute. */
const OPEN_VALUE = /(?:(?!\s*\/?>|\s+[\w.:-]+=["'])[^<\r\n]){0,2000}/y;

/** A cursor over XML text that reads one token at a time, and notes what is wrong with it. */
export class Scanner {
  offset = 0;
  readonly problems: SyntaxProblem[] = [];
  /** The references that a DOCTYPE declares. They are allowed, but never expanded. */
  readonly entities = new Set<string>();

  constructor(readonly text: string) {}

  get atEnd(): boolean {
    return this.offset >= this.text.length;
  }

  report(range: Range, message: string, undeclaredPrefix?: string): void {
    if (this.problems.length >= MAX_PROBLEMS) return;
    const end = Math.min(range.end, this.text.length);
    const start = Math.min(range.start, end);
    this.problems.push({ range: { start, end }, message, undeclaredPrefix });
  }

  sees(token: string): boolean {
    return this.text.startsWith(token, this.offset);
  }

  take(token: string): boolean {
    if (!this.sees(token)) return false;
    this.offset += token.length;
    return true;
  }

  /** Moves past the next `token`, or to the end when there is none. */
  skipPast(token: string): boolean {
    const found = this.text.indexOf(token, this.offset);
    this.offset = found < 0 ? this.text.length : found + token.length;
    return found >= 0;
  }

  skipSpace(): boolean {
    const start = this.offset;
    for (;;) {
      const code = this.text.charCodeAt(this.offset);
      if (code !== 32 && code !== 10 && code !== 13 && code !== 9) return this.offset > start;
      this.offset++;
    }
  }

  /** Takes what a sticky pattern matches here, which may be nothing. */
  match(pattern: RegExp): string {
    const start = this.offset;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return '';
    this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }

  name(): string {
    return this.match(NAME);
  }

  /** Reads `name="value"`, or as much of it as has been typed. */
  attribute(): XmlAttribute | undefined {
    const start = this.offset;
    const { name, prefix, localName } = qualifiedName(this.name());
    if (name === '') return undefined;
    const nameRange = { start, end: this.offset };
    const valueRange = this.attributeValue(name, nameRange);
    return {
      start,
      end: this.offset,
      name,
      prefix,
      localName,
      namespace: 'none',
      key: name,
      value: valueRange ? this.characterData(valueRange) : '',
      nameRange,
      valueRange: valueRange ?? { start: this.offset, end: this.offset },
      hasValue: valueRange !== undefined,
    };
  }

  /** Checks a stretch of text or an attribute's value, and returns what it stands for. */
  characterData({ start, end }: Range): string {
    const written = this.text.slice(start, end);
    if (!NEEDS_A_CLOSER_LOOK.test(written)) return written;
    const at = (index: number, length: number): Range => ({
      start: start + index,
      end: start + index + length,
    });
    const bracket = written.indexOf('<');
    if (bracket >= 0) this.report(at(bracket, 1), 'XML allows no < in a value. Write &lt;.');
    const forbidden = written.search(FORBIDDEN_CHARACTER);
    if (forbidden >= 0) this.report(at(forbidden, 1), 'XML does not allow this control character.');
    expandReferences(written, (reference, index) => {
      if (this.entities.has(reference)) return;
      const message =
        reference === '&'
          ? 'A bare & starts an entity in XML. Write &amp;.'
          : `${reference} is not one of XML's entities. Write the character itself, or as &#number;.`;
      this.report(at(index, reference.length), message);
    });
    return expandReferences(written.replace(/\r\n|[\r\n\t]/g, ' '));
  }

  private attributeValue(name: string, nameRange: Range): Range | undefined {
    this.skipSpace();
    if (!this.take('=')) {
      this.offset = nameRange.end;
      this.report(nameRange, `${name} has no value. Write ${name}="…".`);
      return undefined;
    }
    const afterEquals = this.offset;
    this.skipSpace();
    const quote = this.text[this.offset];
    if (quote === '"' || quote === "'") return this.quotedValue(name, quote);
    this.offset = afterEquals;
    const bare = this.match(/(?:(?!\/>)[^\s<>])+/y);
    const range = { start: afterEquals, end: this.offset };
    this.report(bare ? range : nameRange, `The value of ${name} needs quotes around it.`);
    return bare ? range : undefined;
  }

  private quotedValue(name: string, quote: string): Range {
    const start = ++this.offset;
    const end = this.text.indexOf(quote, start);
    if (end >= 0 && !this.opensAnotherValue(start, end)) {
      this.offset = end + 1;
      return { start, end };
    }
    this.match(OPEN_VALUE);
    this.report(
      { start: start - 1, end: this.offset },
      `The value of ${name} has no closing ${quote}.`,
    );
    return { start, end: this.offset };
  }

  /** While a closing quote is missing, the next one found is the opening quote of a later value. */
  private opensAnotherValue(start: number, quote: number): boolean {
    if (this.text[quote - 1] !== '=') return false;
    const couldFollowAValue = /[\s/>]/.test(this.text.charAt(quote + 1));
    return !couldFollowAValue || this.text.slice(start, quote).includes('<');
  }
}
