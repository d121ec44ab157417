import type { AttributeDefinition, Format } from '../platform/facts.js';
import { childrenNamed, type DataNode, parseDataTree, textOf } from '../xml/data-tree.js';
import type { Content, WrittenValue } from './source.js';
import { RESOURCE_TYPES } from './values/references.js';
import { attributeKey } from './values/value.js';

interface Definition {
  readonly type: string;
  readonly name: string;
  readonly content: Content;
  readonly offset?: number;
}

const TYPE_OF_TAG = new Map([
  ['string-array', 'array'],
  ['integer-array', 'array'],
  ['declare-styleable', 'styleable'],
]);

function written(node: DataNode): WrittenValue {
  const content = node.children.length > 0 ? node.content : undefined;
  return { text: textOf(node), content, offset: node.offset };
}

function readAttribute({ attributes, children }: DataNode): AttributeDefinition {
  const formats = new Set(attributes.format?.split('|').map((format) => format.trim() as Format));
  const symbols: Record<string, number> = {};
  for (const { tag, attributes: member } of children) {
    if ((tag !== 'enum' && tag !== 'flag') || member.name === undefined) continue;
    formats.add(tag === 'enum' ? 'enum' : 'flags');
    symbols[member.name] = Number(member.value) | 0;
  }
  return {
    formats: [...formats],
    symbols: children.length > 0 ? symbols : undefined,
    minimum: attributes.min === undefined ? undefined : Number(attributes.min),
    maximum: attributes.max === undefined ? undefined : Number(attributes.max),
  };
}

function namedChildren(node: DataNode, tag: string): [string, DataNode][] {
  return childrenNamed(node, tag).flatMap((child): [string, DataNode][] =>
    child.attributes.name ? [[attributeKey(child.attributes.name), child]] : [],
  );
}

function readContent(type: string, node: DataNode): Content {
  switch (type) {
    case 'style': {
      const items = new Map(namedChildren(node, 'item').map(([key, item]) => [key, written(item)]));
      return { kind: 'style', parent: node.attributes.parent, items };
    }
    case 'array':
    case 'plurals':
      return { kind: 'array', items: childrenNamed(node, 'item').map(written) };
    case 'attr':
      return { kind: 'attribute', definition: readAttribute(node) };
    case 'styleable':
      return { kind: 'styleable', members: namedChildren(node, 'attr').map(([key]) => key) };
    case 'id':
      return { kind: 'name' };
    default:
      return { kind: 'value', written: written(node) };
  }
}

/** What a `<resources>` element defines. Stray text and unknown tags are passed over, as Gradle does. */
function* readDefinitions(resources: DataNode): Generator<Definition> {
  for (const node of resources.children) {
    const type =
      node.tag === 'item' ? node.attributes.type : (TYPE_OF_TAG.get(node.tag) ?? node.tag);
    const name = node.attributes.name?.trim();
    if (!name || !type || !RESOURCE_TYPES.has(type)) continue;
    // Only the default of a string that differs by product is built.
    if ((node.attributes.product ?? 'default') !== 'default') continue;
    yield { type, name, content: readContent(type, node), offset: node.offset };
    if (type !== 'styleable') continue;
    for (const [key, member] of namedChildren(node, 'attr')) {
      if (!key.startsWith('app:')) continue;
      yield {
        type: 'attr',
        name: key.slice(4),
        content: readContent('attr', member),
        offset: member.offset,
      };
    }
  }
}

const PIECE_SIZE = 24_000;
/** These never nest in another definition, so a file can be cut before any of them. */
const CUT_OR_OPAQUE =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<(?=(?:style|declare-styleable|dimen|color|string) +name=)/g;

function cutPoints(text: string): number[] {
  const cuts = [0];
  if (text.length < 2 * PIECE_SIZE) return cuts;
  for (const match of text.matchAll(CUT_OR_OPAQUE)) {
    if (match[0] === '<' && match.index - cuts[cuts.length - 1] >= PIECE_SIZE)
      cuts.push(match.index);
  }
  return cuts;
}

interface ValuesPiece {
  readonly definitions: readonly Definition[];
  readonly problem?: string;
}

/** Reads a values file a piece at a time, so that a large one can be read between keystrokes. */
export function* readValuesFile(written: string): Generator<ValuesPiece> {
  const text = written.replaceAll('\r\n', '\n');
  const cuts = cutPoints(text);
  for (const [index, start] of cuts.entries()) {
    const opening = index === 0 ? '' : '<resources>';
    const closing = index === cuts.length - 1 ? '' : '</resources>';
    const piece = opening + text.slice(start, cuts[index + 1]) + closing;
    const { root, problem } = parseDataTree(piece, start - opening.length);
    yield { definitions: root ? [...readDefinitions(root)] : [], problem };
  }
}
