import { DEFAULT_STATE, type ViewState } from '../../../../resources/colors.js';
import type { MenuItem } from '../../../../resources/menu.js';
import type { View } from '../../../core/view.js';
import { themeColor } from '../../material/surface.js';

export function stateOf(item: MenuItem, isChecked: boolean): ViewState {
  const state = DEFAULT_STATE.filter((name) => item.enabled || name !== 'enabled');
  return isChecked ? [...state, 'checked', 'selected'] : state;
}

/** The colour that `key` gives an item. Where it is absent, the checked item is `colorPrimary`; `@null` gives none. */
export function itemColor(
  { attributes, context }: View,
  key: string,
  state: ViewState,
  uncheckedKey: string,
): number | undefined {
  if (attributes.valueOrNull(key)) return attributes.color(key, undefined, state);
  return themeColor(context, state.includes('checked') ? 'app:colorPrimary' : uncheckedKey);
}
