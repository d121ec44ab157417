import type { ViewState } from '../../../../resources/colors.js';
import { withTint } from '../../../../resources/drawables/drawable.js';
import { type MenuItem, readMenu } from '../../../../resources/menu.js';
import { divide } from '../../../core/arithmetic.js';
import type { Attributes } from '../../../core/attributes.js';
import { type Box, boxAt } from '../../../core/axis.js';
import type { Canvas } from '../../../core/canvas.js';
import { LayoutParams } from '../../../core/layout-params.js';
import {
  atMost,
  type MeasureSpec,
  resolveSize,
  specSize,
  unspecified,
} from '../../../core/measure-spec.js';
import { ViewGroup } from '../../../core/view-group.js';
import type { View, ViewInit } from '../../../core/view.js';
import { libraryPixelSize } from '../../material/library-figures.js';
import { drawShape, readShape } from '../../material/shape-appearance.js';
import { addLabel, addOwnPart, styleNamedBy } from '../inner-views.js';
import { itemColor, stateOf } from './item-colors.js';

/** With more destinations than this, `auto` labels only the selected one. */
const MAX_LABELLED = 3;

/** Which destinations show their label. */
type Labelling = 'labeled' | 'selected' | 'unlabeled';

/** An icon, on a pill if it is selected, above a label. */
export class Destination extends ViewGroup {
  private readonly state: ViewState;
  private readonly label?: View;
  private readonly indicator?: Attributes;
  private readonly iconSize: number;

  constructor(
    init: ViewInit,
    private readonly bar: View,
    private readonly item: MenuItem,
    readonly isSelected: boolean,
    readonly labelling: Labelling,
  ) {
    super(init);
    const look = bar.attributes;
    this.state = stateOf(item, isSelected);
    const indicator = look.reference('app:itemActiveIndicatorStyle');
    this.indicator = indicator && look.ofStyle(indicator);
    this.iconSize = look.pixelSize('app:itemIconSize', this.context.dp(24));
    this.background = look.drawable('app:itemBackground', this.state);
    if (labelling !== 'unlabeled') this.label = this.addText();
    if (this.label && labelling === 'selected' && !isSelected) this.label.visibility = 'invisible';
  }

  private get paddingTop(): number {
    return this.bar.attributes.pixelSize('app:itemPaddingTop', 0);
  }

  /** In a rail with no labels the pill is a circle. */
  private get pillHeight(): number {
    const isRound =
      this.labelling === 'unlabeled' &&
      this.bar.isA('com.google.android.material.navigationrail.NavigationRailView');
    return this.indicator?.pixelSize(isRound ? 'android:width' : 'android:height', 0) ?? 0;
  }

  private get iconRowHeight(): number {
    return Math.max(this.iconSize, this.pillHeight);
  }

  /** The bottom padding counts from the label's baseline. */
  private get labelRowHeight(): number {
    const { label } = this;
    const padding =
      label?.visibility === 'visible'
        ? this.bar.attributes.pixelSize('app:itemPaddingBottom', 0)
        : 0;
    return label ? Math.max(label.measuredHeight, label.baseline + padding) : 0;
  }

  createParams(attributes: Attributes): LayoutParams {
    return new LayoutParams(attributes, false);
  }

  override drawContent(canvas: Canvas): void {
    const { indicator, iconSize, iconRowHeight, state } = this;
    const middle =
      this.label?.visibility === 'visible'
        ? this.paddingTop + divide(iconRowHeight, 2)
        : divide(this.height, 2);
    const centred = (width: number, height: number): Box =>
      boxAt(divide(this.width - width, 2), middle - divide(height, 2), width, height);
    if (indicator && this.isSelected) {
      const room = this.width - 2 * indicator.pixelOffset('app:marginHorizontal', 0);
      const width = Math.min(room, indicator.pixelSize('android:width', 0));
      drawShape(canvas, readShape(indicator), centred(width, this.pillHeight), {
        fill: indicator.color('android:color', 0),
      });
    }
    const icon = this.item.iconIn(state);
    if (!icon) return;
    const tint = itemColor(this.bar, 'app:itemIconTint', state, 'android:textColorSecondary');
    canvas.drawable(withTint(icon, tint), centred(iconSize, iconSize));
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    this.label?.measure(atMost(specSize(widthSpec)), unspecified());
    const gap = this.bar.attributes.pixelSize(
      'app:activeIndicatorLabelPadding',
      libraryPixelSize(this.context, 'm3_navigation_item_active_indicator_label_padding'),
    );
    const height =
      this.paddingTop + this.iconRowHeight + Math.max(this.paddingTop, gap + this.labelRowHeight);
    this.setMeasuredSize(
      resolveSize(Math.max(this.iconSize, this.label?.measuredWidth ?? 0), widthSpec),
      resolveSize(Math.max(height, this.minHeight), heightSpec),
    );
  }

  protected override onLayout(): void {
    this.label?.layoutAt(
      divide(this.width - this.label.measuredWidth, 2),
      this.height - this.labelRowHeight,
    );
  }

  /** A label's text appearance does not follow the font scale. */
  private addText(): View {
    const { bar, isSelected } = this;
    const look = bar.attributes;
    const key = isSelected ? 'app:itemTextAppearanceActive' : 'app:itemTextAppearanceInactive';
    const style = look.reference(key);
    const size = style && look.ofStyle(style).value('android:textSize');
    const usualSize = `@dimen/design_bottom_navigation_${isSelected ? 'active_' : ''}text_size`;
    const isBold = isSelected && look.boolean('app:itemTextAppearanceActiveBoldEnabled', true);
    const color = itemColor(bar, 'app:itemTextColor', this.state, 'android:textColorSecondary');
    return addLabel(
      this,
      { text: this.item.title, appearance: styleNamedBy(look, key), color },
      {
        'android:textSize':
          size?.kind === 'dimension'
            ? `${size.amount}${size.unit === 'sp' ? 'dp' : size.unit}`
            : usualSize,
        ...(isBold && { 'android:textStyle': 'bold' }),
      },
    );
  }
}

/** Adds the visible items of a bar's menu to `group`. The last that is checked is selected, or else the first. */
export function addDestinations(group: ViewGroup, bar: View): Destination[] {
  const menu = bar.attributes.reference('app:menu');
  const items = menu ? readMenu(menu, bar.context.theme).filter(({ visible }) => visible) : [];
  const selected = items.findLast(({ checked }) => checked) ?? items.at(0);
  const asked = bar.attributes.enumName('app:labelVisibilityMode');
  const automatic = items.length > MAX_LABELLED ? 'selected' : 'labeled';
  const labelling =
    asked === 'labeled' || asked === 'selected' || asked === 'unlabeled' ? asked : automatic;
  return items.map((item) =>
    addOwnPart(group, (init) => new Destination(init, bar, item, item === selected, labelling)),
  );
}
