import type { AttributeDefinition, Format } from '../platform/facts.js';
import { childrenNamed, type DataNode, textOf } from '../xml/data-tree.js';
import type { Content, WrittenValue } from './source.js';
import { RESOURCE_TYPES } from './values/references.js';
import { attributeKey } from './values/value.js';

export interface Definition {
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
export function* readDefinitions(resources: DataNode): Generator<Definition> {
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
