import type { AttributeDefinition } from '../../platform/facts.js';
import type { ResourceTable } from '../../resources/resource-table.js';
import { inlineCode, paragraphs } from '../markdown.js';
import { describeLayoutAttribute } from './layout-attributes.js';
import { VIEW_ATTRIBUTES } from './view-attributes.js';

const MAX_LISTED_SYMBOLS = 16;

/** The `tools:` attributes that do not stand in for another attribute. */
export const TOOLS_ATTRIBUTES: ReadonlyMap<string, string> = new Map([
  [
    'context',
    'The activity that shows this layout. The preview takes its theme from the manifest.',
  ],
  [
    'ignore',
    'Rules not to report on this element and those inside it: ids separated by commas, or `all`.',
  ],
  ['targetApi', 'The API level that this element is meant for.'],
  ['showIn', 'A layout that includes this one, to preview around it.'],
  ['parentTag', 'The container to preview a `merge` in.'],
  ['layout', 'The layout to preview in place of a fragment.'],
  ['listitem', 'The layout to preview as each row of a list.'],
  ['listheader', 'The layout to preview above the rows of a list.'],
  ['listfooter', 'The layout to preview below the rows of a list.'],
  ['itemCount', 'How many rows of a list to preview.'],
  ['menu', 'The menus to preview in the toolbar, by name.'],
  ['openDrawer', 'The side whose drawer to preview open.'],
]);

function whatItDoes(key: string): string | undefined {
  const name = key.slice(key.indexOf(':') + 1);
  if (key.startsWith('tools:'))
    return (
      TOOLS_ATTRIBUTES.get(name) ??
      `Takes the place of ${inlineCode(name)} in the preview. The build removes it.`
    );
  if (key === 'layout') return 'The layout to include.';
  if (name.startsWith('layout_')) return describeLayoutAttribute(name.slice('layout_'.length));
  return Object.hasOwn(VIEW_ATTRIBUTES, name) ? VIEW_ATTRIBUTES[name] : undefined;
}

/** The definition of an attribute, or of the one that a `tools:` attribute stands in for. */
export function definitionOf(table: ResourceTable, key: string): AttributeDefinition | undefined {
  if (!key.startsWith('tools:')) return table.attribute(key);
  const name = key.slice('tools:'.length);
  return TOOLS_ATTRIBUTES.has(name)
    ? undefined
    : (table.attribute(`android:${name}`) ?? table.attribute(`app:${name}`));
}

function describeFormats({ formats, symbols = {}, apiLevel }: AttributeDefinition): string {
  const names = Object.keys(symbols);
  const listed =
    names.slice(0, MAX_LISTED_SYMBOLS).map(inlineCode).join(', ') +
    (names.length > MAX_LISTED_SYMBOLS ? ', …' : '');
  const kinds = formats.map((format) =>
    format === 'enum'
      ? `one of ${listed}`
      : format === 'flags'
        ? `flags of ${listed}`
        : format.replace(/\W/g, ''),
  );
  return `Takes: ${kinds.join('; ') || 'any value'}.${apiLevel === undefined ? '' : ` Since API ${apiLevel}.`}`;
}

/** Markdown on what an attribute does and takes; empty if nothing is known of it. */
export function documentAttribute(table: ResourceTable, key: string): string {
  const definition = definitionOf(table, key);
  return paragraphs(whatItDoes(key), definition && describeFormats(definition));
}

/** Whether the attribute is among the commonly used ones. */
export function isCommonAttribute(key: string): boolean {
  return whatItDoes(key) !== undefined;
}
