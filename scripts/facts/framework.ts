// Writes server/src/platform/data/framework from Android's own resource table.
// Usage: tsx scripts/facts/framework.ts ANDROID_ALL_JAR AAPT2 (see docs/architecture.md)
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { unzipSync } from 'fflate';
import type {
  AttributeDefinition,
  ContentFact,
  Format,
  ImageFact,
  TreeFact,
} from '../../server/src/platform/facts.js';
import { parseQualifiers } from '../../server/src/resources/qualifiers.js';
import { findViewClasses, javap } from './classes.js';
import { type DumpedResource, readResourceDump, readXmlDump } from './resource-dump.js';
import {
  type Entry,
  reachableFrom,
  type Table,
  withoutArtwork,
  writeFacts,
  writeTable,
} from './table.js';
import { WIDGET_RESOURCES } from './widget-resources.js';

/** Attribute ids are given out in order, so the last id of each API level dates every attribute. */
const LAST_ATTRIBUTE_ID = {
  ...{ 1: 0x21c, 2: 0x21d, 3: 0x269, 4: 0x28d, 5: 0x2ad, 6: 0x2b3, 7: 0x2b5, 8: 0x2bd, 9: 0x2cb },
  ...{ 11: 0x361, 12: 0x363, 13: 0x366, 14: 0x3a6, 16: 0x3ae, 17: 0x3cc, 18: 0x3da, 19: 0x3f1 },
  ...{ 20: 0x3f6, 21: 0x4ce, 22: 0x4d8, 23: 0x4f1, 24: 0x527, 25: 0x530, 26: 0x568, 27: 0x56d },
  ...{
    28: 0x586,
    29: 0x606,
    30: 0x616,
    31: 0x64b,
    32: 0x64c,
    33: 0x672,
    34: 0x687,
    35: 0x6a3,
    36: 0x6ac,
  },
};
const TREE_TYPES = new Set(['drawable', 'mipmap', 'color', 'layout']);
const VIEW_PACKAGES =
  /^android\/(?:view|widget|webkit|app|appwidget|opengl|gesture|inputmethodservice|media\/tv)\/|^com\/android\/internal\/widget\//;

const [jar, aapt2] = process.argv.slice(2);
const dump = (...args: string[]): string =>
  execFileSync(aapt2, ['dump', ...args, jar], { encoding: 'utf8', maxBuffer: 1 << 28 });

function isPreviewed(qualifiers: string): boolean {
  const { foreign, locale, choices } = parseQualifiers(qualifiers);
  return !foreign && !locale && !choices.has('mode');
}

function readAttribute({ id, variants }: DumpedResource): AttributeDefinition {
  const { head = '', body = [] } = variants.get('') ?? {};
  const formats = (/type=([a-z|]*)/.exec(head)?.[1] ?? '')
    .split('|')
    .filter((format) => format && format !== 'any');
  const symbols = body.map((line): [string, number] => [
    line.split('(')[0],
    Number(line.split('=')[1]) | 0,
  ]);
  const level = Object.entries(LAST_ATTRIBUTE_ID).find(([, last]) => id <= 0x01010000 + last)?.[0];
  return {
    formats: formats as Format[],
    symbols: symbols.length > 0 ? Object.fromEntries(symbols) : undefined,
    apiLevel: level === undefined ? undefined : Number(level),
  };
}

const resources = readResourceDump(dump('resources'));
const byId = new Map(resources.map((resource) => [resource.id, resource]));
const attributes = new Map(
  resources
    .filter(({ type }) => type === 'attr')
    .map((attr) => [`android:${attr.name}`, readAttribute(attr)]),
);

/** Names the enum member or the flags that a number stands for. */
function spellSymbols(key: string, amount: number): string | undefined {
  const { symbols = {}, formats = [] } = attributes.get(key) ?? {};
  const members = Object.entries(symbols).sort(([, a], [, b]) => b - a);
  const exact = members.findLast(([, value]) => value === amount)?.[0];
  if (exact !== undefined || !formats.includes('flags')) return exact;
  let covered = 0;
  const flags = members.filter(
    ([, value]) =>
      (value & amount) === value && (covered | value) !== covered && (covered |= value),
  );
  return covered === amount ? flags.map(([name]) => name).join('|') : undefined;
}

function spell(key: string, dumped: string): string {
  const target = /^[@?]0x/.test(dumped) ? byId.get(Number(dumped.slice(1))) : undefined;
  if (target) return `${dumped[0]}android:${target.type}/${target.name}`;
  if (/^[@?].+\//.test(dumped))
    return dumped.replace(/^([@?])\^?(\w+)(?:-private)?/, '$1android:$2');
  if (dumped.startsWith('"')) return dumped.slice(1, -1);
  if (/^-?\d+$|^0x/.test(dumped)) return spellSymbols(key, Number(dumped) | 0) ?? dumped;
  const [, amount, unit] = /^(-?\d+\.\d+)([a-z]+|%p?)$/.exec(dumped) ?? [];
  if (!unit) return dumped;
  // aapt2 prints the 24 bits of a negative dimension as if they had no sign.
  const signed = Number(amount) >= 2 ** 23 ? Number(amount) - 2 ** 24 : Number(amount);
  // A fraction is dumped as a share with a percent sign.
  return `${Number((signed * (unit.startsWith('%') ? 100 : 1)).toFixed(5))}${unit}`;
}

function readImage(png: Uint8Array): ImageFact {
  const bytes = Buffer.from(png);
  const chunk = bytes.indexOf('npTc') + 4;
  const [left, right, top, bottom] = [12, 16, 20, 24].map((offset) =>
    bytes.readInt32BE(chunk + offset),
  );
  // Unlike the patch's own chunk, the one for its optical bounds is little-endian.
  const optical = bytes.indexOf('npLb') + 4;
  const inset = (index: number): number => bytes.readInt32LE(optical + 4 * index);
  return {
    width: bytes.readUInt32BE(16),
    height: bytes.readUInt32BE(20),
    padding: chunk > 3 ? [left, top, right, bottom] : undefined,
    opticalInsets: optical > 3 ? [inset(0), inset(1), inset(2), inset(3)] : undefined,
  };
}

function readFiles(): Map<string, ContentFact> {
  const paths = resources
    .filter(({ type }) => TREE_TYPES.has(type))
    .flatMap(({ variants }) =>
      [...variants.values()].flatMap(({ head }) => /^\(file\) (\S+)/.exec(head)?.[1] ?? []),
    );
  const xmlPaths = paths.filter((path) => path.endsWith('.xml'));
  const trees = readXmlDump(
    dump('xmltree', ...xmlPaths.flatMap((path) => ['--file', path])),
    spell,
  );
  // A spinner holds a still image, for when animations are off, and then the moving one.
  const simplify = (tree: TreeFact): TreeFact => {
    const [tag, attributes, ...items] = tree;
    const isSpinner = tag.endsWith('ScaleListDrawable');
    return withoutArtwork(isSpinner ? ['selector', attributes, ...items.slice(-1)] : tree);
  };
  const files = new Map<string, ContentFact>(
    xmlPaths.map((path, index) => [path, { tree: simplify(trees[index]) }]),
  );
  const images = unzipSync(fs.readFileSync(jar), {
    filter: ({ name }) => /^res\/.*\.png$/.test(name),
  });
  for (const [path, png] of Object.entries(images)) files.set(path, { image: readImage(png) });
  return files;
}

function readVariant(
  resource: DumpedResource,
  head: string,
  body: string[],
  files: Map<string, ContentFact>,
): ContentFact {
  if (head.startsWith('(attr)')) return { attribute: readAttribute(resource) };
  if (head.startsWith('(file)')) return files.get(head.split(' ')[1]) ?? null;
  if (head.startsWith('(style)')) {
    const parent = /parent=(\S+)/.exec(head)?.[1];
    const items = body.map((line): [string, string] => {
      const key = `android:${line.split('(')[0]}`;
      return [key, spell(key, line.slice(line.indexOf('=') + 1))];
    });
    return { parent: parent && `@android:${parent}`, items: Object.fromEntries(items) };
  }
  if (head.startsWith('(array)'))
    return {
      array: (body.join(' ').match(/"[^"]*"|[^\s,[\]]+/g) ?? []).map((item) => spell('', item)),
    };
  const text = /^(?:\(styled string\) )?"([^]*)"/.exec([head, ...body].join('\n'))?.[1];
  if (text !== undefined) return { text };
  return head.startsWith('(') ? null : spell('', head);
}

function readStyleables(): Entry[] {
  const fields = javap([jar], '-constants', 'com.android.internal.R$styleable');
  const members = new Map(
    [...fields.matchAll(/int\[\] (\w+);/g)].map(([, name]): [string, string[]] => [name, []]),
  );
  const longestFirst = [...members.keys()].sort((a, b) => b.length - a.length);
  for (const [, field] of fields.matchAll(/int (\w+) ?[=;]/g)) {
    const keyIn = (styleable: string): string => `android:${field.slice(styleable.length + 1)}`;
    const owner = longestFirst.find(
      (name) => field.startsWith(`${name}_`) && attributes.has(keyIn(name)),
    );
    if (owner && !field.includes('__removed')) members.get(owner)?.push(keyIn(owner));
  }
  return [...members].map(([name, keys]) => ({
    type: 'styleable',
    name,
    isPublic: true,
    variants: { '': { members: keys } },
  }));
}

function buildTable(): Table {
  const files = readFiles();
  const entries = resources.map((resource): Entry => {
    const previewed = [...resource.variants].filter(([qualifiers]) => isPreviewed(qualifiers));
    const variants = previewed.map(
      ([qualifiers, { head, body }]) =>
        [qualifiers, readVariant(resource, head, body, files)] as const,
    );
    return { ...resource, variants: Object.fromEntries(variants) };
  });
  return new Map(
    [...entries, ...readStyleables()].map((entry) => [`${entry.type}/${entry.name}`, entry]),
  );
}

/** Of a private resource that no app or widget reaches only the name stays, to explain a reference to it. */
function prune(table: Table): void {
  const reachLayouts = (entry: Entry): boolean =>
    entry.type === 'layout' && (entry.isPublic || WIDGET_RESOURCES.has(`layout/${entry.name}`));
  const layouts = new Map([...table].filter(([, { type }]) => type === 'layout'));
  const keptLayouts = reachableFrom(layouts, 'android:', reachLayouts);
  for (const [key, entry] of layouts) if (!keptLayouts.has(key)) entry.variants = { '': null };
  const kept = reachableFrom(
    table,
    'android:',
    ({ type, name, isPublic }) =>
      isPublic ||
      ['attr', 'dimen', 'layout'].includes(type) ||
      WIDGET_RESOURCES.has(`${type}/${name}`),
  );
  for (const [key, entry] of table) {
    if (!kept.has(key) || Object.keys(entry.variants).length === 0) entry.variants = { '': null };
  }
}

const table = buildTable();
prune(table);
writeTable('framework', table);
const classes = findViewClasses([jar], VIEW_PACKAGES, new Set());
writeFacts('framework', 'classes', classes.set('android.view.View', {}));
