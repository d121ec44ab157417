import type { Analysis } from '../../analysis/analysis.js';
import { RULES } from '../../diagnostics/rules/index.js';
import type { AttributeDefinition } from '../../platform/facts.js';
import { SAMPLE_NAMES } from '../../resources/sample-data.js';
import {
  findAttribute,
  type Range,
  type XmlAttribute,
  type XmlElement,
} from '../../xml/document.js';
import { isUsualPrefix, NAMESPACE_URIS } from '../../xml/namespaces.js';
import { definitionOf } from '../attribute-docs/index.js';
import type { Cursor } from '../cursor.js';
import type { Completion } from './item.js';
import { viewClassNames } from './tags.js';
import { completeResources, completeThemeAttributes, resourceTypesFor } from './resources.js';

const FONT_FAMILIES = [
  'sans-serif',
  'sans-serif-medium',
  'sans-serif-light',
  'sans-serif-thin',
  'sans-serif-black',
  'sans-serif-condensed',
  'serif',
  'monospace',
];

const LAYOUT_MANAGERS = ['Linear', 'Grid', 'StaggeredGrid'].map(
  (kind) => `androidx.recyclerview.widget.${kind}LayoutManager`,
);

function symbols(labels: Iterable<string>, range: Range, rank = 0): Completion[] {
  return [...labels].map((label) => ({ label, kind: 'symbol', range, rank }));
}

/** The item of a list that the cursor is in, and the list's other items. */
function listItemAt(
  text: string,
  value: Range,
  offset: number,
  separator: string,
): { range: Range; others: string[] } {
  let start = Math.max(value.start, text.lastIndexOf(separator, offset - 1) + 1);
  while (start < offset && text[start] === ' ') start++;
  const next = text.slice(offset, value.end).indexOf(separator);
  const end = next < 0 ? value.end : offset + next;
  const others = (text.slice(value.start, start) + text.slice(end, value.end))
    .split(separator)
    .map((item) => item.trim());
  return { range: { start, end }, others };
}

function siblingIds(element: XmlElement): string[] {
  const siblings = element.parent?.children.filter((sibling) => sibling !== element) ?? [];
  return siblings.flatMap(
    (sibling) =>
      /^@\+?((?:android:)?id\/.+)/.exec(findAttribute(sibling, 'android:id')?.value ?? '')?.[1] ??
      [],
  );
}

function completeUnits(
  typed: string,
  { localName }: XmlAttribute,
  { formats }: AttributeDefinition,
  range: Range,
): Completion[] {
  const number = /^-?\d+(?:\.\d+)?/.exec(typed)?.[0];
  const lengths = /textSize|TextSize|lineHeight/.test(localName)
    ? ['sp', 'dp', 'px']
    : ['dp', 'sp', 'px'];
  const units = [
    ...(formats.includes('dimension') ? lengths : []),
    ...(formats.includes('fraction') ? ['%', '%p'] : []),
  ];
  if (number !== undefined)
    return units.map((unit, rank) => ({ label: number + unit, kind: 'unit', range, rank }));
  return /^layout_(?:width|height)$/.test(localName)
    ? [{ label: '0dp', kind: 'unit', range, rank: 1 }]
    : [];
}

function completeIds(
  analysis: Analysis,
  element: XmlElement,
  attribute: XmlAttribute,
  range: Range,
): Completion[] {
  if (attribute.localName === 'id') return [{ label: '@+id/', kind: 'symbol', range, rank: 0 }];
  const isRule =
    attribute.localName.startsWith('layout_') && attribute.localName !== 'layout_anchor';
  const inFile = (): string[] =>
    [...analysis.document.text.matchAll(/"@\+(id\/[\w.]+)"/g)].map((match) => match[1]);
  const ids = [...new Set(isRule ? siblingIds(element) : inFile())];
  return ids.map((id) => ({
    label: `@${id}`,
    kind: 'resource',
    range,
    rank: 0,
    filter: attribute.value.startsWith('@+') ? `@+${id}` : undefined,
  }));
}

/** Values that are lists of names with a meaning of their own. */
function completeList(
  analysis: Analysis,
  { element, attribute, range }: Extract<Cursor, { kind: 'attributeValue' }>,
  offset: number,
): Completion[] | undefined {
  const { text } = analysis.document;
  const offer = (separator: string, names: Iterable<string>): Completion[] => {
    const item = listItemAt(text, range, offset, separator);
    return symbols(
      [...names].filter((name) => !item.others.includes(name)),
      item.range,
    );
  };
  if (attribute.key === 'tools:ignore')
    return offer(',', [
      'all',
      ...RULES.filter(({ severity }) => severity !== 'error').map(({ id }) => id),
    ]);
  if (attribute.localName === 'constraint_referenced_ids')
    return offer(
      ',',
      siblingIds(element).map((id) => id.slice(id.indexOf('/') + 1)),
    );
  const definition = definitionOf(analysis.project.table, attribute.key);
  return definition?.formats.includes('flags') && !/^[@?]/.test(attribute.value)
    ? offer('|', Object.keys(definition.symbols ?? {}))
    : undefined;
}

export function completeValues(
  analysis: Analysis,
  cursor: Extract<Cursor, { kind: 'attributeValue' }>,
  offset: number,
): Completion[] {
  const { element, attribute, range } = cursor;
  const { key, localName, namespace } = attribute;
  const typed = analysis.document.text.slice(range.start, offset);
  if (namespace === 'xmlns')
    return symbols(
      isUsualPrefix(localName) ? [NAMESPACE_URIS[localName]] : Object.values(NAMESPACE_URIS),
      range,
    );
  if (key === 'class') return symbols(viewClassNames(analysis), range);
  if (localName === 'layoutManager') return symbols(LAYOUT_MANAGERS, range);
  const listed = completeList(analysis, cursor, offset);
  if (listed) return listed;

  const definition = definitionOf(analysis.project.table, key) ?? { formats: [] };
  const types = resourceTypesFor(localName, definition);
  if (typed.startsWith('?')) return completeThemeAttributes(analysis, types, range);
  const members = Object.keys(definition.symbols ?? {}).filter((name) => name !== 'fill_parent');
  return [
    ...symbols(
      [...members, ...(definition.formats.includes('boolean') ? ['true', 'false'] : [])],
      range,
    ),
    ...symbols(localName === 'fontFamily' ? FONT_FAMILIES : [], range),
    ...completeUnits(typed, attribute, definition, range),
    ...(types.includes('id')
      ? completeIds(analysis, element, attribute, range)
      : completeResources(analysis, types, typed, range)),
    ...symbols(
      namespace === 'tools' && types.some((type) => type === 'string' || type === 'drawable')
        ? SAMPLE_NAMES
        : [],
      range,
      2,
    ),
  ];
}
