import type { Resources } from './resources.js';
import type { Origin, WrittenValue } from './source.js';
import { parseStyleName } from './values/references.js';
import { formatReference, type Reference } from './values/value.js';

export interface StyleItem {
  readonly written: WrittenValue;
  /** The style in the chain that sets it. */
  readonly owner: Reference;
  readonly origin?: Origin;
}

export interface Style {
  readonly reference: Reference;
  /** By attribute key, inherited ones included. */
  readonly items: ReadonlyMap<string, StyleItem>;
  /** The style and its ancestors, nearest first. */
  readonly chain: readonly Reference[];
  /** The style in the chain that does not exist or that closes a cycle. */
  readonly brokenAt?: Reference;
}

/** An explicit `parent`, even an empty one, turns off inheritance by dotted name. */
function parentOf(style: Reference, explicit: string | undefined): Reference | undefined {
  if (explicit !== undefined)
    return /^\s*(?:@null)?\s*$/.test(explicit) ? undefined : parseStyleName(explicit);
  const dot = style.name.lastIndexOf('.');
  return dot > 0 ? { ...style, name: style.name.slice(0, dot) } : undefined;
}

export function flattenStyle(reference: Reference, resources: Resources): Style {
  const items = new Map<string, StyleItem>();
  const chain: Reference[] = [];
  const seen = new Set<string>();
  for (let owner: Reference | undefined = reference; owner;) {
    const variant = resources.choose(owner);
    if (!variant || seen.has(formatReference(owner)))
      return { reference, items, chain, brokenAt: owner };
    seen.add(formatReference(owner));
    chain.push(owner);
    const { content, origin } = variant;
    if (content.kind !== 'style') {
      // `<item type="style">` aliases another style.
      owner = content.kind === 'value' ? parseStyleName(content.written.text) : undefined;
      continue;
    }
    for (const [key, written] of content.items) {
      if (!items.has(key))
        items.set(key, { written, owner, origin: origin && { ...origin, offset: written.offset } });
    }
    owner = parentOf(owner, content.parent);
  }
  return { reference, items, chain };
}
