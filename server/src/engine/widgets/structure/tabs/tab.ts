import { DEFAULT_STATE } from '../../../../resources/colors.js';
import { LinearLayout } from '../../../containers/linear/linear-layout.js';
import type { Attributes } from '../../../core/attributes.js';
import type { AttributeValues } from '../../../core/context.js';
import { Gravity } from '../../../core/gravity.js';
import type { ViewInit } from '../../../core/view.js';
import { libraryPixelSize } from '../../material/library-figures.js';
import type { TextView } from '../../text/text-view.js';
import { addIcon, addLabel, pixels, square, styleNamedBy } from '../inner-views.js';

const ICON_GAP_DP = 8;

/** One tab of a TabLayout: an icon and a label, or a layout of the app's own. */
export class Tab extends LinearLayout {
  readonly stacksIconAndText: boolean;
  private readonly text: string;
  private readonly label?: TextView;

  /** `look` holds the TabLayout's attributes, and `item` the TabItem's. */
  constructor(
    init: ViewInit,
    private readonly look: Attributes,
    item: Attributes,
    private readonly isSelected: boolean,
  ) {
    super(init);
    const isInline = look.boolean('app:tabInlineLabel', false);
    this.orientation = isInline ? 'horizontal' : 'vertical';
    this.gravity = Gravity.CENTER;
    const padding = (side: string): number =>
      look.pixelSize(`app:tabPadding${side}`, look.pixelSize('app:tabPadding', 0));
    const [left, right] = this.rtl ? ['End', 'Start'] : ['Start', 'End'];
    this.padding = {
      left: padding(left),
      top: padding('Top'),
      right: padding(right),
      bottom: padding('Bottom'),
    };
    this.background = look.drawable('app:tabBackground', this.state);

    this.text = item.string('android:text') ?? '';
    const icon = item.drawable('android:icon', this.state);
    this.stacksIconAndText = icon !== undefined && this.text !== '' && !isInline;
    const ownLayout = item.reference('android:layout');
    if (ownLayout) {
      this.context.inflateInto(this, ownLayout);
      return;
    }
    if (icon) {
      const gap = this.text ? Math.trunc((ICON_GAP_DP * this.context.device.dpi) / 160) : 0;
      addIcon(this, icon, look.color('app:tabIconTint', undefined, this.state), {
        ...square('24dp'),
        'android:scaleType': 'centerInside',
        [isInline ? 'android:layout_marginEnd' : 'android:layout_marginBottom']: pixels(gap),
      });
    }
    if (this.text) this.label = this.addText(icon ? {} : { 'android:maxLines': '2' });
  }

  /** From the first of its parts to the last, once laid out. */
  get contentWidth(): number {
    if (this.children.length === 0) return 0;
    const frames = this.children.map((child) => child.frame);
    return (
      Math.max(...frames.map(({ right }) => right)) - Math.min(...frames.map(({ left }) => left))
    );
  }

  private get state(): readonly string[] {
    return this.isSelected ? [...DEFAULT_STATE, 'selected'] : DEFAULT_STATE;
  }

  /** A lone label that needs a second line at the tab's final width is set smaller. */
  shrinkWrappedLabel(): void {
    const { label } = this;
    if (!label || this.children.length > 1) return;
    this.settle();
    label.settle();
    if (label.lineCount <= 1) return;
    label.textSize = libraryPixelSize(this.context, 'design_tab_text_size_2line');
    label.forceLayout();
    this.forceLayout();
    this.measure(this.widthSpec, this.heightSpec);
  }

  private addText(values: AttributeValues): TextView {
    const { look, isSelected, text, state } = this;
    const usual = look.reference('app:tabTextAppearance');
    const appearance = styleNamedBy(look, 'app:tabTextAppearance');
    const color =
      (isSelected ? look.color('app:tabSelectedTextColor', undefined) : undefined) ??
      look.color('app:tabTextColor', undefined, state) ??
      (usual && look.ofStyle(usual).color('android:textColor', undefined, state));
    const label = addLabel(
      this,
      { text, appearance, color },
      { 'android:gravity': 'center', ...values },
    );
    const selected = isSelected ? look.reference('app:tabSelectedTextAppearance') : undefined;
    if (selected) {
      // It goes over the usual appearance, whose size stays.
      const { textSize, textColor } = label;
      label.setTextAppearance(selected);
      label.textSize = textSize;
      label.textColor = textColor;
    }
    return label;
  }
}
