import { DEFAULT_STATE, type ViewState } from './colors.js';
import type { Drawable } from './drawables/drawable.js';
import { loadDrawable } from './drawables/loader.js';
import { NodeReader } from './node-reader.js';
import type { Theme } from './theme.js';
import type { Reference } from './values/value.js';

const MAX_DEPTH = 10;

/** The bits of `showAsAction`. */
export const ShowAsAction = {
  IF_ROOM: 1,
  ALWAYS: 2,
  WITH_TEXT: 4,
  COLLAPSE_ACTION_VIEW: 8,
} as const;

/** The rank of each `android:menuCategory`, by its number. */
const CATEGORY_RANKS = [1, 4, 5, 3, 2, 0];

export interface MenuItem {
  readonly id?: string;
  /** The id of the `<group>` around it. */
  readonly groupId?: string;
  readonly title: string;
  readonly condensedTitle?: string;
  /** In the item's own state, without `iconTint`. */
  readonly icon?: Drawable;
  readonly iconTint?: number;
  /** Bits of `ShowAsAction`. */
  readonly showAsAction: number;
  readonly actionLayout?: Reference;
  readonly actionViewClass?: string;
  readonly checkable: boolean;
  readonly checked: boolean;
  readonly enabled: boolean;
  readonly visible: boolean;
  readonly submenu?: readonly MenuItem[];
  /** The icon in another state, such as that of the selected destination. */
  iconIn(state: ViewState): Drawable | undefined;
}

/** The framework reads `android:showAsAction` and its like; AppCompat reads `app:showAsAction`. */
type Namespace = 'android' | 'app';

interface Entry {
  readonly item: NodeReader;
  readonly group?: NodeReader;
}

/** The items of a menu resource in the order in which they show, hidden ones included. */
export function readMenu(menu: Reference, theme: Theme, namespace: Namespace = 'app'): MenuItem[] {
  const variant = theme.resources.choose(menu);
  const root = variant && theme.resources.tree(variant).root;
  return root?.tag === 'menu' ? readItems(new NodeReader(root, theme), namespace, 0) : [];
}

function entriesOf(parent: NodeReader, group?: NodeReader): Entry[] {
  return parent.node.children.flatMap((node): Entry[] => {
    const reader = parent.at(node);
    if (node.tag === 'item') return [{ item: reader, group }];
    return node.tag === 'group' && !group ? entriesOf(reader, reader) : [];
  });
}

function rankOf({ item, group }: Entry): number {
  const read = (key: string): number => item.integer(key, group?.integer(key, 0) ?? 0);
  const category = CATEGORY_RANKS.at(read('android:menuCategory') >> 16) ?? 0;
  return (category << 16) | (read('android:orderInCategory') & 0xffff);
}

function readItems(menu: NodeReader, namespace: Namespace, depth: number): MenuItem[] {
  return entriesOf(menu)
    .sort((first, second) => rankOf(first) - rankOf(second))
    .map((entry) => readItem(entry, namespace, depth));
}

function readItem({ item, group }: Entry, namespace: Namespace, depth: number): MenuItem {
  const inherited = (key: string): boolean => item.boolean(key, group?.boolean(key, true) ?? true);
  const iconIn = (state: ViewState): Drawable | undefined => {
    const value = item.value('android:icon');
    return value && loadDrawable(value, item.theme, state).drawable;
  };
  const checked = item.boolean('android:checked', false);
  const enabled = inherited('android:enabled');
  const state = DEFAULT_STATE.filter((name) => enabled || name !== 'enabled');
  const inCheckableGroup = (group?.integer('android:checkableBehavior', 0) ?? 0) > 0;
  const submenu = depth < MAX_DEPTH ? item.child('menu') : undefined;
  return {
    id: item.id('android:id'),
    groupId: group?.id('android:id'),
    title: item.string('android:title') ?? '',
    condensedTitle: item.string('android:titleCondensed'),
    icon: iconIn(checked ? [...state, 'checked'] : state),
    iconTint: item.color(`${namespace}:iconTint`),
    showAsAction: item.integer(`${namespace}:showAsAction`, 0),
    actionLayout: item.reference(`${namespace}:actionLayout`),
    actionViewClass: item.string(`${namespace}:actionViewClass`),
    checkable: item.boolean('android:checkable', inCheckableGroup),
    checked,
    enabled,
    visible: inherited('android:visible'),
    submenu: submenu && readItems(submenu, namespace, depth + 1),
    iconIn,
  };
}
