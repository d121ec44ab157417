// Distils AndroidX and Material into server/src/platform/data/libraries: attribute formats, and
// the figures of the themes and styles that apps name, as they stand on the newest Android.
// Usage: tsx scripts/facts/libraries.ts FOLDER_OF_UNPACKED_AARS (see docs/architecture.md)
import fs from 'node:fs';
import path from 'node:path';
import { nodeFileSystem } from '../../server/src/host/node-file-system.js';
import type {
  ClassFact,
  ContentFact,
  ImageFact,
  TreeFact,
} from '../../server/src/platform/facts.js';
import { FolderSource } from '../../server/src/resources/folder-source.js';
import type { Variant } from '../../server/src/resources/source.js';
import { parseStyleName } from '../../server/src/resources/values/references.js';
import { formatReference } from '../../server/src/resources/values/value.js';
import { type DataNode, parseDataTree } from '../../server/src/xml/data-tree.js';
import { findViewClasses } from './classes.js';
import {
  type Entry,
  reachableFrom,
  type Table,
  withoutArtwork,
  writeFacts,
  writeTable,
} from './table.js';
import type { Edges } from '../../server/src/resources/drawables/drawable.js';
import { readImageFile } from '../../server/src/resources/drawables/image-file.js';

const TYPES = 'attr styleable style dimen color integer bool fraction string drawable macro'.split(
  ' ',
);
/** Styles that apps name. Dialogs of pickers and the like are never part of a layout. */
const APP_FACING_STYLE =
  /^(?:Base\.)?(?:Theme|ThemeOverlay|Widget|TextAppearance|ShapeAppearance(?:Overlay)?|CardView)\b(?!.*(?:Calendar|TimePicker|Notification))/;
/** Steps in a chain that differ only by Android version; each is folded into the styles built on it. */
const VERSION_STEP = /^(?:Base\.V\d+|Platform|RtlOverlay|RtlUnderlay)\./;
/** Design tokens: private names for a figure, which is written in their place. */
const TOKEN = /^@(dimen|integer|string|macro)\/m3_(?:comp|sys|ref)_/;
const MOVES_NO_PIXEL =
  /:(?:motion[A-Z]|.*(?:Animation(?:Style)?|Animator|MotionSpec|Interpolator|Description|AccessibilityLabel)$|material(?:Calendar|TimePicker|Clock))/;

const libraries = fs
  .readdirSync(process.argv[2])
  .sort()
  .map((name) => path.resolve(process.argv[2], name));
const sources = libraries.map((library) => new FolderSource(`${library}/res`, nodeFileSystem));

function toTree({ tag, attributes, children }: DataNode): TreeFact {
  const kept = Object.entries(attributes).filter(([key]) => /^(?:android:|app:|name$)/.test(key));
  return [
    tag.endsWith(':attr') ? 'aapt:attr' : tag,
    Object.fromEntries(kept) as Record<string, string>,
    ...children.map(toTree),
  ];
}

function readFile(file: string): ContentFact {
  const root = file.endsWith('.xml')
    ? parseDataTree(fs.readFileSync(file, 'utf8')).root
    : undefined;
  if (root) return { tree: withoutArtwork(toTree(root)) };
  const image = readImageFile(fs.readFileSync(file), file.endsWith('.9.png'));
  const listed = (edges?: Edges): ImageFact['padding'] =>
    edges && [edges.left, edges.top, edges.right, edges.bottom];
  return image
    ? {
        image: {
          width: image.width,
          height: image.height,
          padding: listed(image.ninePatch?.padding),
          opticalInsets: listed(image.ninePatch?.opticalInsets),
        },
      }
    : null;
}

function toFact(name: string, { content }: Variant): ContentFact {
  switch (content.kind) {
    case 'value':
      return content.written.text.trim();
    case 'attribute':
      return { attribute: content.definition };
    case 'styleable':
      return { members: content.members };
    case 'file':
      return readFile(content.path);
    case 'style': {
      const parent = content.parent ?? name.slice(0, Math.max(0, name.lastIndexOf('.')));
      const items = [...content.items].filter(([key]) => !MOVES_NO_PIXEL.test(key));
      return {
        parent: parent ? formatReference(parseStyleName(parent)) : undefined,
        items: Object.fromEntries(items.map(([key, { text }]) => [key, text.trim()])),
      };
    }
    default:
      return null;
  }
}

/** Keeps, for each set of other qualifiers, the variant for the newest Android. */
function readEntry(type: string, name: string): Entry {
  const declares = ({ content }: Variant): number =>
    content.kind === 'attribute' ? content.definition.formats.length : 0;
  const variants = sources
    .flatMap((source) => source.variants(type, name))
    .filter(({ qualifiers }) => !qualifiers.locale && !qualifiers.choices.has('mode'))
    .sort(
      (a, b) =>
        (a.qualifiers.version ?? 0) - (b.qualifiers.version ?? 0) || declares(a) - declares(b),
    );
  const facts = variants.map(
    (variant) => [variant.qualifiers.text.replace(/-?v\d+$/, ''), toFact(name, variant)] as const,
  );
  return { type, name, isPublic: true, variants: Object.fromEntries(facts) };
}

function soleFact(table: Table, reference: string): ContentFact | undefined {
  const variants = table.get(reference.slice(1))?.variants ?? {};
  return Object.keys(variants).length === 1 ? variants[''] : undefined;
}

function withoutTokens(table: Table, text: string): string {
  const figure = TOKEN.test(text) ? soleFact(table, text) : undefined;
  return typeof figure === 'string' ? withoutTokens(table, figure) : text;
}

function itemsWithoutTokens(table: Table, items: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(items).map(([key, text]) => [key, withoutTokens(table, text)]),
  );
}

function treeWithoutTokens(table: Table, [tag, attributes, ...children]: TreeFact): TreeFact {
  return [
    tag,
    itemsWithoutTokens(table, attributes),
    ...children.map((child) => treeWithoutTokens(table, child)),
  ];
}

function distil(table: Table, fact: ContentFact): ContentFact {
  if (typeof fact === 'string') return withoutTokens(table, fact);
  if (fact && 'tree' in fact) return { tree: treeWithoutTokens(table, fact.tree) };
  if (!fact || !('items' in fact)) return fact;
  const step =
    fact.parent && VERSION_STEP.test(fact.parent.slice('@style/'.length))
      ? soleFact(table, fact.parent)
      : undefined;
  if (step && typeof step === 'object' && 'items' in step)
    return distil(table, { parent: step.parent, items: { ...step.items, ...fact.items } });
  return { ...fact, items: itemsWithoutTokens(table, fact.items) };
}

function isRoot({ type, name, variants }: Entry): boolean {
  if (type === 'style') return APP_FACING_STYLE.test(name);
  // The only strings kept are class names, such as those of CoordinatorLayout's behaviours.
  if (type === 'string') return JSON.stringify(variants).includes('"com.google.');
  if (type === 'color') return !/^m3_(?:sys|ref)_|calendar|timepicker|notification/.test(name);
  // The rest is private, but nothing stops an app from naming an icon or a design token.
  return type !== 'macro' && !/calendar|clock|timepicker|notif|_call_|test|_sys_motion/.test(name);
}

function buildTable(): Table {
  const table: Table = new Map();
  for (const type of TYPES) {
    for (const name of new Set(sources.flatMap((source) => [...source.names(type)])))
      table.set(`${type}/${name}`, readEntry(type, name));
  }
  for (const entry of table.values()) {
    entry.variants = Object.fromEntries(
      Object.entries(entry.variants).map(([qualifiers, fact]) => [qualifiers, distil(table, fact)]),
    );
  }
  const kept = reachableFrom(table, '', isRoot);
  return new Map([...table].filter(([key]) => kept.has(key)));
}

function findClasses(frameworkViews: ReadonlySet<string>): [string, ClassFact][] {
  const jars = libraries
    .map((library) => `${library}/classes.jar`)
    .filter((jar) => fs.existsSync(jar));
  // The percent library's two releases differ only in their package.
  const rename = (name: string): string =>
    name.replace('android.support.percent', 'androidx.percentlayout.widget');
  return [...findViewClasses(jars, /^[^$]+$/, frameworkViews)].map(([name, fact]) => [
    rename(name),
    fact,
  ]);
}

const frameworkClasses = new URL(
  '../../server/src/platform/data/framework/classes.json',
  import.meta.url,
);
writeTable('libraries', buildTable());
writeFacts(
  'libraries',
  'classes',
  findClasses(
    new Set(Object.keys(JSON.parse(fs.readFileSync(frameworkClasses, 'utf8')) as object)),
  ),
);
