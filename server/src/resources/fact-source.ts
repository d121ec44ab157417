import type { FactTable } from '../platform/fact-table.js';
import type { ContentFact, TreeFact } from '../platform/facts.js';
import type { DataNode } from '../xml/data-tree.js';
import { parseQualifiers } from './qualifiers.js';
import type { Content, ResourceSource, Variant } from './source.js';

function toNode([tag, attributes, ...children]: TreeFact): DataNode {
  return { tag, attributes, children: children.map(toNode) };
}

function toContent(fact: ContentFact): Content {
  if (fact === null) return { kind: 'name' };
  if (typeof fact === 'string') return { kind: 'value', written: { text: fact } };
  if ('text' in fact) return { kind: 'text', text: fact };
  if ('array' in fact) return { kind: 'array', items: fact.array.map((text) => ({ text })) };
  if ('tree' in fact) return { kind: 'tree', root: toNode(fact.tree) };
  if ('image' in fact) return { kind: 'image', image: fact.image };
  if ('attribute' in fact) return { kind: 'attribute', definition: fact.attribute };
  if ('members' in fact) return { kind: 'styleable', members: fact.members };
  const items = new Map(Object.entries(fact.items).map(([key, text]) => [key, { text }]));
  return { kind: 'style', parent: fact.parent ?? '', items };
}

/** Presents built-in facts like any other resources, so that one resolver reads both. */
export class FactSource implements ResourceSource {
  constructor(private readonly table: FactTable) {}

  variants(type: string, name: string): Variant[] {
    return Object.entries(this.table.get(type, name) ?? {}).map(([qualifiers, fact]) => ({
      qualifiers: parseQualifiers(qualifiers),
      content: toContent(fact),
    }));
  }

  names(type: string): string[] {
    return this.table.publicNames(type);
  }

  isPublic(type: string, name: string): boolean {
    return this.table.isPublic(type, name);
  }
}
