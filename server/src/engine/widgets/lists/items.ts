import type { Reference } from '../../../resources/values/value.js';
import { findAttribute } from '../../../xml/document.js';
import { clamp } from '../../core/arithmetic.js';
import type { AttributeValues } from '../../core/context.js';
import type { ViewGroup } from '../../core/view-group.js';
import { addPart, literal } from '../parts.js';

const SAMPLE_COUNT = 10;
/** Lists inside a sample row multiply, so they get fewer rows. */
const NESTED_SAMPLE_COUNT = 3;
/** More than any screen shows. */
const MAX_ITEMS = 100;

/** How the platform's adapters show a text in a list and in a spinner. */
export const LIST_ITEM: AttributeValues = {
  'android:layout_width': 'match_parent',
  'android:textAppearance': '?android:attr/textAppearanceListItemSmall',
  'android:gravity': 'center_vertical',
  'android:minHeight': '?android:attr/listPreferredItemHeightSmall',
  'android:paddingStart': '?android:attr/listPreferredItemPaddingStart',
  'android:paddingEnd': '?android:attr/listPreferredItemPaddingEnd',
};
export const SPINNER_ITEM: AttributeValues = {
  style: '?android:attr/spinnerItemStyle',
  'android:layout_width': 'match_parent',
  'android:singleLine': 'true',
  'android:ellipsize': 'marquee',
  'android:textAlignment': 'inherit',
};

export function addTextItems(
  list: ViewGroup,
  texts: readonly string[],
  look: AttributeValues,
): void {
  for (const text of texts) addPart(list, 'TextView', { ...look, 'android:text': literal(text) });
}

/** The texts of `android:entries`; nothing if the view has no such attribute. */
export function readEntries({ attributes }: ViewGroup, limit = MAX_ITEMS): string[] | undefined {
  return attributes
    .array('android:entries')
    ?.slice(0, limit)
    .map((entry) => (entry.kind === 'string' ? entry.text : ''));
}

/** The layout that a `tools:` attribute names. These attributes are there only at design time. */
export function sampleLayout({ attributes }: ViewGroup, name: string): Reference | undefined {
  const layout = attributes.reference(`tools:${name}`);
  return layout?.type === 'layout' ? layout : undefined;
}

function sampleCount({ attributes, source }: ViewGroup): number {
  let count = SAMPLE_COUNT;
  for (let outer = source?.includedBy; outer; outer = outer.includedBy)
    if (findAttribute(outer.element, 'tools:listitem')) count = NESTED_SAMPLE_COUNT;
  return clamp(attributes.integer('tools:itemCount', count), 0, MAX_ITEMS);
}

/** At design time, adds rows of `tools:listitem`, or numbered rows where there is none. */
export function addSampleItems(list: ViewGroup, look: AttributeValues, limit = MAX_ITEMS): void {
  if (!list.context.isDesignTime()) return;
  const layout = sampleLayout(list, 'listitem');
  const rows = Array.from({ length: Math.min(limit, sampleCount(list)) }, (_, row) => row);
  if (layout) for (const row of rows) list.context.inflateInto(list, layout, row);
  else
    addTextItems(
      list,
      rows.map((row) => `Item ${row + 1}`),
      look,
    );
}

/** Cuts a list's items into its rows. */
export function inGroupsOf<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, group) =>
    items.slice(group * size, (group + 1) * size),
  );
}
