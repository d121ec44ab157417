// What the two generators share: a table of facts, its pruning, and the files that it becomes.
import fs from 'node:fs';
import path from 'node:path';
import type { ContentFact, TreeFact } from '../../server/src/platform/facts.js';

export interface Entry {
  readonly type: string;
  readonly name: string;
  isPublic: boolean;
  variants: Record<string, ContentFact>;
}

/** By `type/name`. */
export type Table = Map<string, Entry>;

const DATA_FOLDER = path.join(import.meta.dirname, '../../server/src/platform/data');

/** One entry a line, so that a regenerated file gives a readable diff. */
export function writeFacts(
  table: string,
  file: string,
  entries: Iterable<readonly [string, unknown]>,
): void {
  const sorted = [...entries].sort(([a], [b]) => (a < b ? -1 : 1));
  const lines = sorted.map(([name, fact]) => `${JSON.stringify(name)}:${JSON.stringify(fact)}`);
  fs.mkdirSync(path.join(DATA_FOLDER, table), { recursive: true });
  fs.writeFileSync(path.join(DATA_FOLDER, table, `${file}.json`), `{\n${lines.join(',\n')}\n}\n`);
}

export function writeTable(name: string, table: Table): void {
  fs.rmSync(path.join(DATA_FOLDER, name), { recursive: true, force: true });
  const entries = [...table.values()];
  for (const type of new Set(entries.map((entry) => entry.type))) {
    const ofType = entries.filter((entry) => entry.type === type);
    writeFacts(
      name,
      type,
      ofType.map((entry) => [(entry.isPublic ? '' : '*') + entry.name, entry.variants] as const),
    );
  }
}

/** The keys of the roots and of everything that they refer to. `prefix` is `android:` or empty. */
export function reachableFrom(
  table: Table,
  prefix: string,
  isRoot: (entry: Entry) => boolean,
): Set<string> {
  const reached = new Set([...table].filter(([, entry]) => isRoot(entry)).map(([key]) => key));
  const reference = new RegExp(String.raw`"@${prefix}([a-z]+/[^"]+)"`, 'g');
  for (const key of reached) {
    for (const [, target] of JSON.stringify(table.get(key)?.variants ?? {}).matchAll(reference))
      reached.add(target);
  }
  return reached;
}

/** Drops the artwork from a drawable: of a vector only the size and tint stay, and no animation. */
export function withoutArtwork([tag, attributes, ...children]: TreeFact): TreeFact {
  if (tag === 'vector') return [tag, attributes];
  const kept = children.filter(([child]) => child !== 'target' && child !== 'transition');
  const shown = tag === 'animation-list' ? kept.slice(0, 1) : kept;
  return [tag, attributes, ...shown.map(withoutArtwork)];
}
