import { XMLParser } from 'fast-xml-parser';
import { expandReferences } from './entities.js';
import { classifyNamespace } from './namespaces.js';

/** An element of a values file, drawable, menu or manifest: read for its data, not edited. */
export interface DataNode {
  readonly tag: string;
  /** By key: `android:width`, `app:tint`, `name`. */
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly DataNode[];
  /** Children and the text between them, in order. */
  readonly content?: readonly (DataNode | string)[];
  readonly offset?: number;
}

export interface DataTree {
  readonly root?: DataNode;
  readonly problem?: string;
}

type ParsedNode = Record<string | symbol, unknown>;

const TEXT = '#text';
const CDATA = '#cdata';
const ATTRIBUTES = ':@';
const METADATA = XMLParser.getMetaDataSymbol() as unknown as symbol;

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  parseTagValue: false,
  trimValues: false,
  // References are expanded here, so that a DOCTYPE's entities never are.
  processEntities: false,
  cdataPropName: CDATA,
  ignorePiTags: true,
  captureMetaData: true,
  jPath: false,
});

/** Offsets count in the text with its line ends turned into `\n`, as XML reads them, from `base`. */
export function parseDataTree(text: string, base = 0): DataTree {
  try {
    const content = convertAll(parser.parse(blankDoctype(text)) as ParsedNode[], new Map(), base);
    const root = content.find((node) => typeof node !== 'string');
    return root ? { root } : { problem: 'it has no root element' };
  } catch (error) {
    return { problem: `it is not well-formed XML (${(error as Error).message.slice(0, 120)})` };
  }
}

function blankDoctype(text: string): string {
  return text.replace(/<!DOCTYPE[^>[]*(?:\[[^\]]*\]\s*)?>/, (found) =>
    found.replace(/[^\r\n]/g, ' '),
  );
}

function convertAll(
  parsed: ParsedNode[],
  prefixes: Map<string, string>,
  base: number,
): (DataNode | string)[] {
  return parsed.map((node) => {
    if (TEXT in node) return expandReferences(node[TEXT] as string);
    if (CDATA in node) return (node[CDATA] as ParsedNode[]).map((part) => part[TEXT]).join('');
    return convertElement(node, prefixes, base);
  });
}

function convertElement(node: ParsedNode, outer: Map<string, string>, base: number): DataNode {
  const tag = Object.keys(node).find((key) => key !== ATTRIBUTES) ?? '';
  const written = Object.entries((node[ATTRIBUTES] ?? {}) as Record<string, string>);
  let prefixes = outer;
  for (const [name, uri] of written) {
    if (name.startsWith('xmlns:'))
      prefixes = new Map(prefixes).set(name.slice(6), classifyNamespace(uri));
  }
  const attributes = Object.create(null) as Record<string, string>;
  for (const [name, value] of written) {
    const colon = name.indexOf(':');
    const namespace = colon < 0 ? undefined : prefixes.get(name.slice(0, colon));
    attributes[namespace ? namespace + name.slice(colon) : name] = expandReferences(value);
  }
  const content = convertAll(node[tag] as ParsedNode[], prefixes, base);
  const children = content.filter((child) => typeof child !== 'string');
  const offset = base + ((node[METADATA] as { startIndex?: number } | undefined)?.startIndex ?? 0);
  return { tag, attributes, children, content, offset };
}

/** All the text inside an element. */
export function textOf(node: DataNode): string {
  return (node.content ?? [])
    .map((part) => (typeof part === 'string' ? part : textOf(part)))
    .join('');
}

export function childrenNamed(node: DataNode, tag: string): DataNode[] {
  return node.children.filter((child) => child.tag === tag);
}
