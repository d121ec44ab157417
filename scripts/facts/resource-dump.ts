// Reads the text that `aapt2 dump resources` and `aapt2 dump xmltree` print.
import type { TreeFact } from '../../server/src/platform/facts.js';

export interface DumpedResource {
  readonly id: number;
  readonly type: string;
  readonly name: string;
  readonly isPublic: boolean;
  /** The first line's remainder and the lines below it, by qualifiers. */
  readonly variants: Map<string, { head: string; body: string[] }>;
}

export function readResourceDump(dump: string): DumpedResource[] {
  const resources: DumpedResource[] = [];
  let variant: { head: string; body: string[] } | undefined;
  for (const line of dump.split('\n')) {
    const resource = /^ {4}resource (0x\w+) \^?(\w+)(?:-private)?\/(\S+)(.*)/.exec(line);
    const head = /^ {6}\(([\w+-]*)\) (.*)/.exec(line);
    if (resource) {
      const [, id, type, name, marks] = resource;
      // Staged entries are unreleased API.
      const isPublic = marks.includes('PUBLIC') && !/STAGED(?!_ID)/.test(marks);
      resources.push({ id: Number(id), type, name, isPublic, variants: new Map() });
    } else if (head) {
      variant = { head: head[2], body: [] };
      resources.at(-1)?.variants.set(head[1], variant);
    } else if (line.startsWith(' '.repeat(6))) variant?.body.push(line.trim());
  }
  return resources;
}

type GrowingTree = [string, Record<string, string>, ...GrowingTree[]];

/** One tree a file. `spell` turns a dumped value into what a source file would say. */
export function readXmlDump(
  dump: string,
  spell: (key: string, dumped: string) => string,
): TreeFact[] {
  const roots: GrowingTree[] = [];
  let open: { indent: number; tree: GrowingTree }[] = [];
  for (const line of dump.split('\n')) {
    const [, spaces = '', kind = '', rest = ''] = /^( *)([NEA]): (.*)/.exec(line) ?? [];
    if (kind && spaces === '') open = [];
    if (kind === 'E') {
      const tree: GrowingTree = [rest.split(' ')[0], {}];
      open = open.filter(({ indent }) => indent < spaces.length);
      const parent = open.at(-1)?.tree;
      if (parent) parent.push(tree);
      else roots.push(tree);
      open.push({ indent: spaces.length, tree });
    } else if (kind === 'A') {
      const [, namespace = '', name = '', value = ''] =
        /^(http\S+?\/android:)?([^(=]+)(?:\(0x\w+\))?=(.*)/.exec(rest) ?? [];
      const key = namespace ? `android:${name}` : name;
      open[open.length - 1].tree[1][key] = spell(key, value.replace(/ \(Raw: .*/, ''));
    }
  }
  return roots;
}
