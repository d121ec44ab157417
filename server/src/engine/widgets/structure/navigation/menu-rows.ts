import type { ViewState } from '../../../../resources/colors.js';
import { type Drawable, NO_EDGES } from '../../../../resources/drawables/drawable.js';
import type { MenuItem } from '../../../../resources/menu.js';
import { boxAt } from '../../../core/axis.js';
import type { AttributeValues } from '../../../core/context.js';
import type { ViewGroup } from '../../../core/view-group.js';
import type { View } from '../../../core/view.js';
import { readShape } from '../../material/shape-appearance.js';
import { themeColor } from '../../material/surface.js';
import { addPart } from '../../parts.js';
import {
  addGroup,
  addIcon,
  addLabel,
  FULL_WIDTH,
  pixels,
  square,
  styleNamedBy,
} from '../inner-views.js';
import { shapeDrawable } from '../surfaces.js';
import { itemColor, stateOf } from './item-colors.js';

const ROW_HEIGHT = '?attr/listPreferredItemHeightSmall';
const USUAL_APPEARANCE = '@style/TextAppearance.AppCompat.Body2';
export const SECTION_GAP = '@dimen/design_navigation_separator_vertical_padding';

/** Fills a NavigationView's column with its menu: items, and dividers and headings between their groups. */
export class MenuRows {
  constructor(
    private readonly owner: View,
    private readonly column: ViewGroup,
  ) {}

  add(menu: readonly MenuItem[]): void {
    const items = menu.filter(({ visible }) => visible);
    let previous: MenuItem | undefined;
    for (const item of items) {
      const isFirst = item === items[0];
      if (item.submenu) {
        const section = item.submenu.filter(({ visible }) => visible);
        if (section.length === 0) continue;
        if (!isFirst) this.addDivider('0px');
        this.addHeading(item.title);
        for (const inner of section) this.addItem(inner, section);
      } else {
        if (!isFirst && (!previous || previous.groupId !== item.groupId))
          this.addDivider(SECTION_GAP);
        this.addItem(
          item,
          items.filter((other) => other.groupId === item.groupId && !other.submenu),
        );
        previous = item;
      }
    }
  }

  private size(key: string, fallback = 0): string {
    return pixels(this.owner.attributes.pixelSize(key, fallback));
  }

  private addDivider(gapBelow: string): void {
    addPart(this.column, 'View', {
      ...FULL_WIDTH,
      'android:layout_height': '1dp',
      'android:layout_marginTop': SECTION_GAP,
      'android:layout_marginBottom': gapBelow,
      'android:layout_marginLeft': this.size('app:dividerInsetStart'),
      'android:layout_marginRight': this.size('app:dividerInsetEnd'),
      'android:background': '?android:attr/listDivider',
    });
  }

  private addHeading(text: string): void {
    const { attributes, context } = this.owner;
    const appearance = styleNamedBy(attributes, 'app:subheaderTextAppearance');
    const color = attributes.color(
      'app:subheaderColor',
      appearance ? undefined : themeColor(context, 'android:textColorSecondary'),
    );
    addLabel(
      this.column,
      { text, appearance: appearance ?? USUAL_APPEARANCE, color },
      {
        ...FULL_WIDTH,
        'android:layout_height': ROW_HEIGHT,
        'android:gravity': 'center_vertical',
        'android:textAlignment': 'viewStart',
        'android:paddingLeft': this.size('app:subheaderInsetStart'),
        'android:paddingRight': this.size('app:subheaderInsetEnd'),
      },
    );
  }

  /** If any item of its group has an icon, an item keeps room for one. */
  private addItem(item: MenuItem, group: readonly MenuItem[]): void {
    const { owner } = this;
    const { attributes } = owner;
    const state = stateOf(item, item.checked && item.checkable);
    const row = addGroup(this.column, 'LinearLayout', {
      ...FULL_WIDTH,
      'android:minHeight': ROW_HEIGHT,
      'android:gravity': 'center_vertical',
      'android:paddingHorizontal': this.size('app:itemHorizontalPadding'),
      'android:paddingVertical': this.size('app:itemVerticalPadding'),
    });
    row.background = attributes.drawable('app:itemBackground', state) ?? this.highlight(state);
    if (group.some(({ icon }) => icon)) {
      const tint = itemColor(owner, 'app:itemIconTint', state, 'android:textColorSecondary');
      addIcon(row, item.iconIn(state), tint, {
        ...square(this.size('app:itemIconSize', owner.context.dp(24))),
        'android:scaleType': 'fitXY',
        'android:layout_marginEnd': this.size('app:itemIconPadding'),
      });
    }
    const appearance = styleNamedBy(attributes, 'app:itemTextAppearance') ?? USUAL_APPEARANCE;
    const color = itemColor(owner, 'app:itemTextColor', state, 'android:textColorPrimary');
    const isBold =
      state.includes('checked') &&
      attributes.boolean('app:itemTextAppearanceActiveBoldEnabled', true);
    const values: AttributeValues = {
      'android:maxLines': String(attributes.integer('app:itemMaxLines', 1)),
      ...(isBold && { 'android:textStyle': 'bold' }),
    };
    addLabel(row, { text: item.title, appearance, color }, values);
  }

  private highlight(state: ViewState): Drawable | undefined {
    const { attributes, context } = this.owner;
    const fill = attributes.color('app:itemShapeFillColor', 0, state);
    if (!fill) return undefined;
    const inset = (side: string): number => attributes.pixelSize(`app:itemShapeInset${side}`, 0);
    const insets = {
      left: inset('Start'),
      top: inset('Top'),
      right: inset('End'),
      bottom: inset('Bottom'),
    };
    const height =
      context.attributesOf({ 'android:minHeight': ROW_HEIGHT }).pixelSize('android:minHeight', 0) -
      insets.top -
      insets.bottom;
    const shape = readShape(attributes, undefined, 'app:itemShapeAppearance');
    const inner = shapeDrawable(shape, boxAt(0, 0, height, height), fill);
    return { width: -1, height: -1, picture: { kind: 'inset', inner, insets, shares: NO_EDGES } };
  }
}
