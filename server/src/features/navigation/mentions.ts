import { isBindingExpression } from '../../engine/inflate/written-attributes.js';
import { RESOURCE_TYPES } from '../../resources/values/references.js';
import { type Reference, referenceToAttribute } from '../../resources/values/value.js';
import {
  findAttribute,
  type Range,
  type XmlAttribute,
  type XmlDocument,
  type XmlElement,
} from '../../xml/document.js';

/** A resource's name where a file writes it. */
export interface Mention {
  readonly reference: Reference;
  /** The name alone. */
  readonly range: Range;
  readonly isDeclaration: boolean;
}

const REFERENCE = /([@?])(\+?)\*?(android:)?(?:([a-z]+)\/)?([\w.]+)/g;

function* referencesIn(text: string, range: Range, canDeclare: boolean): Generator<Mention> {
  const written = text.slice(range.start, range.end);
  const isExpression = isBindingExpression(written);
  for (const match of written.matchAll(REFERENCE)) {
    const [whole, sign, plus, framework, spelt, name] = match;
    const type = sign === '?' ? 'attr' : spelt;
    // Past the start of a value an @ is plain text, as in an address.
    if (
      !RESOURCE_TYPES.has(type) ||
      (isExpression ? sign === '?' : written.slice(0, match.index).trim() !== '')
    )
      continue;
    const end = range.start + match.index + whole.length;
    yield {
      reference: { framework: Boolean(framework), type, name },
      range: { start: end - name.length, end },
      isDeclaration: canDeclare && plus !== '',
    };
  }
}

export function* mentionsInAttribute(
  { text }: XmlDocument,
  attribute: XmlAttribute,
): Generator<Mention> {
  const { namespace, localName, key, nameRange, valueRange } = attribute;
  if (namespace === 'app') {
    yield {
      reference: referenceToAttribute(key),
      range: { start: nameRange.end - localName.length, end: nameRange.end },
      isDeclaration: false,
    };
  }
  if (localName !== 'constraint_referenced_ids' || attribute.value.startsWith('@')) {
    yield* referencesIn(text, valueRange, localName === 'id');
    return;
  }
  for (const match of text.slice(valueRange.start, valueRange.end).matchAll(/[\w.]+/g)) {
    const start = valueRange.start + match.index;
    yield {
      reference: { framework: false, type: 'id', name: match[0] },
      range: { start, end: start + match[0].length },
      isDeclaration: false,
    };
  }
}

/** The resource that an element of a values file defines. */
function definitionBy(element: XmlElement): Mention | undefined {
  const name = findAttribute(element, 'name');
  const type =
    element.tag === 'item'
      ? findAttribute(element, 'type')?.value
      : element.tag.replace(/^\w+-array$/, 'array');
  const isDefinition = element.parent?.tag === 'resources' || element.tag === 'attr';
  return name && type && isDefinition
    ? {
        reference: { framework: false, type, name: name.value },
        range: name.valueRange,
        isDeclaration: true,
      }
    : undefined;
}

/** Every mention of a resource in a layout, a values file, a manifest or any other resource XML. */
export function* mentionsInDocument(document: XmlDocument): Generator<Mention> {
  for (const element of document.elements) {
    const definition = definitionBy(element);
    if (definition) yield definition;
    for (const attribute of element.attributes) yield* mentionsInAttribute(document, attribute);
    if (element.endTag && element.children.length === 0) {
      yield* referencesIn(
        document.text,
        { start: element.startTagEnd, end: element.endTag.start },
        false,
      );
    }
  }
}

const LIBRARY_PACKAGE = /^(?:[aA]ndroidx?|com\.google\.android)\./;

/** `R.string.title` in Java or Kotlin, under an alias such as `CoreR` too, and `Resource.String.title` in C#. */
export function* mentionsInCode(text: string, reference: Reference): Generator<Mention> {
  const field = reference.name.replaceAll('.', '_');
  const imports = new Map(
    [...text.matchAll(/^\s*import\s+([\w.]+\.R)\b(?:\s+as\s+(\w+))?/gm)].map(([, name, alias]) => [
      alias ?? 'R',
      name,
    ]),
  );
  for (const { 0: whole, 1: holder, 2: spelt, 3: name, index } of text.matchAll(
    /(?<![\w.])([\w.]*(?:R|Resource))\.(\w+)\.(\w+)/g,
  )) {
    const type = spelt.toLowerCase().replace('dimension', 'dimen').replace('boolean', 'bool');
    if (
      type !== reference.type ||
      name !== field ||
      LIBRARY_PACKAGE.test(imports.get(holder) ?? holder)
    )
      continue;
    const end = index + whole.length;
    yield { reference, range: { start: end - field.length, end }, isDeclaration: false };
  }
}
