import { type LimitName, LIMITS } from '../limits.js';
import type { Range, XmlDocument, XmlElement } from './document.js';
import { LineIndex } from './line-index.js';
import { qualifiedName } from './names.js';
import { bindPrefixes } from './prefixes.js';
import { Scanner } from './scanner.js';

/** Comments after which the tag goes on. */
const COMMENTS_IN_TAG = /(?:\s*<!--[^>]*-->)+(?=\s*[\w/>])/y;

/** Parses any text into a tree. Half-typed XML gives the tree that its author most likely means. */
export function parseXml(text: string): XmlDocument {
  return new Parser(text).parse();
}

const OUTSIDE_ROOT = 'XML allows no text outside the root element.';
const DECLARATION =
  /^<\?xml\s+version\s*=\s*(["'])[\w.]*\1(?:\s+encoding\s*=\s*(["'])[\w.-]+\2)?(?:\s+standalone\s*=\s*(["'])(?:yes|no)\3)?\s*\?>$/;
/** Well past the limit on views, since not every element is one, and well within memory. */
const MAX_ELEMENTS = 10 * LIMITS.views.maximum;
const NO_PREFIXES: ReadonlyMap<string, string> = new Map();

class Parser {
  private readonly scanner: Scanner;
  private readonly lines: LineIndex;
  private readonly elements: XmlElement[] = [];
  private readonly comments: Range[] = [];
  private readonly open: XmlElement[] = [];

  constructor(private readonly text: string) {
    this.scanner = new Scanner(text);
    this.lines = new LineIndex(text);
  }

  parse(): XmlDocument {
    const { scanner, text, lines, elements, comments } = this;
    scanner.take('\ufeff');
    while (!scanner.atEnd && !this.passedLimit()) this.readNext();
    const passedLimit = this.passedLimit();
    this.abandonFrom(0, scanner.offset);
    if (elements.length === 0)
      scanner.report({ start: 0, end: 0 }, 'The file has no root element.');
    const problems = scanner.problems.sort((a, b) => a.range.start - b.range.start);
    return { text, lines, root: elements[0], elements, comments, problems, passedLimit };
  }

  private passedLimit(): LimitName | undefined {
    if (this.open.length > LIMITS.nesting.maximum) return 'nesting';
    return this.elements.length > MAX_ELEMENTS ? 'views' : undefined;
  }

  private readNext(): void {
    const { scanner } = this;
    scanner.skipSpace();
    const start = scanner.offset;
    if (!scanner.take('<')) this.readText(start);
    else if (scanner.take('/')) this.readEndTag(start);
    else if (scanner.take('!--')) this.readComment(start);
    else if (scanner.take('![CDATA[')) this.readCharacterSection(start);
    else if (scanner.take('!DOCTYPE')) this.readDoctype(start);
    else if (scanner.take('?')) this.readInstruction(start);
    else this.readStartTag(start);
  }

  private readText(start: number): void {
    const written = this.scanner.match(/[^<]+/y).trimEnd();
    const range = {
      start,
      end: Math.max(start + written.length, Math.min(start + 1, this.scanner.offset)),
    };
    if (range.end === start) return;
    if (this.open.length > 0) this.scanner.characterData(range);
    else this.scanner.report(range, OUTSIDE_ROOT);
    const closer = start + written.indexOf(']]>');
    if (closer >= start)
      this.scanner.report(
        { start: closer, end: closer + 3 },
        'XML allows no ]]> in text. Write ]]&gt;.',
      );
  }

  private readCharacterSection(start: number): void {
    if (this.open.length === 0)
      this.scanner.report({ start, end: this.scanner.offset }, OUTSIDE_ROOT);
    this.skipSection(start, ']]>', 'CDATA section');
  }

  private readDoctype(start: number): void {
    const { scanner } = this;
    if (this.elements.length > 0)
      scanner.report(
        { start, end: scanner.offset },
        'A DOCTYPE must come before the root element.',
      );
    const doctype = scanner.match(/[^>[]*(?:\[[^\]]*\]?[^>]*)?>?/y);
    for (const [, name] of doctype.matchAll(/<!ENTITY\s+([\w.-]+)/g))
      scanner.entities.add(`&${name};`);
  }

  private skipSection(start: number, closer: string, what: string): void {
    const opener = { start, end: this.scanner.offset };
    if (!this.scanner.skipPast(closer)) {
      this.scanner.report(opener, `This ${what} is never closed. End it with ${closer}.`);
    }
  }

  private readComment(start: number): void {
    this.skipSection(start, '-->', 'comment');
    const end = this.scanner.offset;
    this.comments.push({ start, end });
    const dashes = this.text.indexOf('--', start + 4);
    if (dashes >= 0 && dashes < end - 3) {
      this.scanner.report({ start: dashes, end: dashes + 2 }, 'XML allows no -- inside a comment.');
    }
  }

  private readInstruction(start: number): void {
    const target = this.scanner.name();
    if (target.toLowerCase() === 'xml' && start > (this.text.startsWith('\ufeff') ? 1 : 0)) {
      const message = 'The XML declaration must be the very first thing in the file.';
      this.scanner.report({ start, end: this.scanner.offset }, message);
    }
    // Only an instruction for another program may hold angle brackets.
    const isDeclaration = target.toLowerCase() === 'xml';
    if (!isDeclaration && target !== '') return this.skipSection(start, '?>', 'instruction');
    this.scanner.match(/[^<>]*/y);
    if (this.text[this.scanner.offset - 1] !== '?' || !this.scanner.take('>')) {
      this.scanner.report(
        { start, end: start + 2 + target.length },
        'End this declaration with ?>.',
      );
      this.scanner.take('>');
    } else if (!DECLARATION.test(this.text.slice(start, this.scanner.offset))) {
      const message =
        'This declaration is malformed. Write <?xml version="1.0" encoding="utf-8"?>.';
      this.scanner.report({ start, end: this.scanner.offset }, message);
    }
  }

  private readStartTag(start: number): void {
    const { scanner, open } = this;
    const tag = qualifiedName(scanner.name()).name;
    if (tag === '') {
      scanner.report({ start, end: start + 1 }, 'A tag name must follow <.');
      return;
    }
    const parent = open.at(-1);
    const element: XmlElement = {
      tag,
      start,
      end: start,
      nameRange: { start: start + 1, end: scanner.offset },
      startTagEnd: start,
      startTagState: 'unfinished',
      endTag: undefined,
      attributes: [],
      children: [],
      parent,
      prefixes: parent?.prefixes ?? NO_PREFIXES,
    };
    if (!parent && this.elements.length > 0) {
      scanner.report(element.nameRange, `A file has one root element, and <${tag}> is a second.`);
    }
    this.readAttributes(element);
    element.end = element.startTagEnd = scanner.offset;
    bindPrefixes(element, scanner);
    parent?.children.push(element);
    this.elements.push(element);
    if (element.startTagState !== 'selfClosing') open.push(element);
  }

  private readAttributes(element: XmlElement): void {
    const { scanner } = this;
    for (;;) {
      const spaced = scanner.skipSpace();
      if (scanner.take('/>')) element.startTagState = 'selfClosing';
      else if (scanner.take('>')) element.startTagState = 'open';
      if (element.startTagState !== 'unfinished') return;
      const start = scanner.offset;
      if (scanner.match(COMMENTS_IN_TAG)) {
        scanner.report(
          { start, end: start + '<!--'.length },
          'XML allows no comment inside a tag. Move it above the tag.',
        );
        continue;
      }
      if (scanner.atEnd || scanner.sees('<')) {
        scanner.report(
          element.nameRange,
          `The tag <${element.tag} is not finished. End it with > or />.`,
        );
        return;
      }
      const attribute = scanner.attribute();
      if (attribute) {
        if (!spaced) scanner.report(attribute.nameRange, `Put a space before ${attribute.name}.`);
        element.attributes.push(attribute);
      } else {
        scanner.match(/[^][^\s<>/A-Za-z]*/y);
        scanner.report({ start, end: scanner.offset }, 'An attribute, > or /> is expected here.');
      }
    }
  }

  private readEndTag(start: number): void {
    const { scanner, open } = this;
    const tag = scanner.name();
    const nameRange = { start: start + 2, end: scanner.offset };
    scanner.skipSpace();
    if (!scanner.take('>')) {
      scanner.offset = nameRange.end;
      scanner.report(
        { start, end: nameRange.end },
        `The tag </${tag} is not finished. End it with >.`,
      );
    }
    const endTag = { start, end: scanner.offset, nameRange };
    let index = this.indexOfElementClosedBy(tag, start);
    if (index < 0) {
      // A tag being renamed still closes the element that it lines up with.
      index = open.findLastIndex((element) => this.linesUp(element, start));
      const advice = index < 0 ? 'Remove it.' : `Write </${open[index].tag}>.`;
      scanner.report(tag ? nameRange : endTag, `</${tag}> matches no open element. ${advice}`);
      if (index < 0) return;
    }
    this.abandonFrom(index + 1, start);
    const element = open[index];
    open.length = index;
    element.endTag = endTag;
    element.end = endTag.end;
  }

  /** The innermost element of that name, unless it is half-typed and the tag lines up with another. */
  private indexOfElementClosedBy(tag: string, offset: number): number {
    return this.open.findLastIndex(
      (element, index) =>
        element.tag === tag &&
        (element.startTagState === 'open' || index === 0 || this.linesUp(element, offset)),
    );
  }

  private linesUp(element: XmlElement, offset: number): boolean {
    return this.lines.indentAt(element.start) === this.lines.indentAt(offset);
  }

  /** Ends elements that have no end tag. Indentation tells their children from their siblings. */
  private abandonFrom(index: number, end: number): void {
    for (const element of this.open.splice(index).reverse()) {
      if (element.startTagState === 'open') {
        const message = `<${element.tag}> is never closed. Add </${element.tag}>, or end the tag with />.`;
        this.scanner.report(element.nameRange, message);
      }
      const { parent, children } = element;
      const depth = this.lines.indentAt(element.start).length;
      const firstSibling = children.findIndex(
        (child) => this.lines.indentAt(child.start).length <= depth,
      );
      element.end = end;
      if (!parent || firstSibling < 0) continue;
      element.end = children[firstSibling].start;
      for (const sibling of children.splice(firstSibling)) {
        sibling.parent = parent;
        parent.children.push(sibling);
      }
    }
  }
}
