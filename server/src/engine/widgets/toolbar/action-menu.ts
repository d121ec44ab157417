import type { Device } from '../../../platform/devices.js';
import { type Drawable, withTint } from '../../../resources/drawables/drawable.js';
import { type MenuItem, ShowAsAction } from '../../../resources/menu.js';
import { divide, toInt } from '../../core/arithmetic.js';
import { unspecified } from '../../core/measure-spec.js';
import type { ViewGroup } from '../../core/view-group.js';
import type { View } from '../../core/view.js';
import { ImageView } from '../image/image-view.js';
import { addPart, literal } from '../parts.js';
import { SearchView } from '../search-view.js';
import { TextView } from '../text/text-view.js';

const MAX_ICON_DP = 32;
const WIDE_SCREEN_DP = 480;
const CENTERED = { 'android:layout_gravity': 'center' };

function widthInDp({ width, dpi }: Device): number {
  return toInt((width * 160) / dpi);
}

/** How many buttons a bar has room for, the overflow button included. */
function buttonCount(device: Device): number {
  const width = widthInDp(device);
  if (width > 600) return 5;
  return width >= 500 ? 4 : width >= 360 ? 3 : 2;
}

/** The buttons for a menu's items, in a row. */
export class ActionMenu {
  private readonly themeAttribute: string;

  /** `namespace` is `app` for AppCompat's styles. */
  constructor(
    private readonly row: ViewGroup,
    namespace: string,
  ) {
    this.themeAttribute = namespace === 'app' ? '?attr/' : '?android:attr/';
  }

  /** Shows the items that must show, then those that fit, then an overflow button for the rest. */
  fill(items: readonly MenuItem[]): void {
    const { row } = this;
    const { device } = row.context;
    const overflow = row.context.createView('ImageView', row, {
      ...CENTERED,
      style: `${this.themeAttribute}actionOverflowButtonStyle`,
    });
    const isRequired = (item: MenuItem): boolean => (item.showAsAction & ShowAsAction.ALWAYS) !== 0;
    const wanted = items.filter(
      (item) => isRequired(item) || item.showAsAction & ShowAsAction.IF_ROOM,
    );
    const overflows = wanted.length < items.length || wanted.length > buttonCount(device);
    let places = buttonCount(device) - Number(overflows) - wanted.filter(isRequired).length;
    let room = divide(device.width, 2) - naturalWidth(overflow);
    let firstWidth = 0;
    // A group's items stay together, whether there are places for all of them or not.
    const shownGroups = new Set<string | undefined>();
    for (const item of wanted) {
      const hasPlace = places > 0 || (item.groupId !== undefined && shownGroups.has(item.groupId));
      if (!isRequired(item) && !(hasPlace && room > 0)) continue;
      const button = this.addButton(item);
      const width = naturalWidth(button);
      room -= width;
      firstWidth ||= width;
      if (!isRequired(item) && room + firstWidth <= 0) row.removeView(button);
      else {
        shownGroups.add(item.groupId);
        if (!isRequired(item)) places--;
      }
    }
    if (row.children.length < items.length) row.addView(overflow);
  }

  private addButton(item: MenuItem): View {
    const { row } = this;
    const { context } = row;
    const isCollapsed = (item.showAsAction & ShowAsAction.COLLAPSE_ACTION_VIEW) !== 0;
    if (item.actionViewClass && !isCollapsed) {
      const actionView = addPart(row, item.actionViewClass, CENTERED);
      if (actionView instanceof SearchView) actionView.onFinishInflate();
      return actionView;
    }
    const custom =
      item.actionLayout && !isCollapsed
        ? context.inflateInto(row, item.actionLayout).at(0)
        : undefined;
    if (custom) return custom;
    const { device } = context;
    const isWide = widthInDp(device) >= WIDE_SCREEN_DP || device.width > device.height;
    const hasText = !item.icon || (isWide && (item.showAsAction & ShowAsAction.WITH_TEXT) !== 0);
    const common = {
      ...CENTERED,
      style: `${this.themeAttribute}actionButtonStyle`,
      'android:paddingVertical': '4dp',
      'android:enabled': String(item.enabled),
    };
    const icon = this.iconOf(item);
    const button = hasText
      ? addPart(row, 'TextView', {
          ...common,
          'android:text': literal(item.condensedTitle ?? item.title),
          'android:gravity': 'center',
          'android:textAppearance': `${this.themeAttribute}actionMenuTextAppearance`,
          'android:textColor': `${this.themeAttribute}actionMenuTextColor`,
        })
      : addPart(row, 'ImageView', { ...common, 'android:scaleType': 'center' });
    if (button instanceof TextView) button.drawables = { left: icon };
    else if (button instanceof ImageView) button.drawable = icon;
    return button;
  }

  private iconOf({ icon, iconTint }: MenuItem): Drawable | undefined {
    if (!icon) return undefined;
    const longest = Math.max(1, icon.width, icon.height);
    const shrink = Math.min(1, this.row.context.dp(MAX_ICON_DP) / longest);
    const size = { width: toInt(icon.width * shrink), height: toInt(icon.height * shrink) };
    return withTint({ ...icon, ...size }, iconTint);
  }
}

function naturalWidth(view: View): number {
  view.measure(unspecified(), unspecified());
  return view.measuredWidth;
}
