import { FrameLayout } from '../../containers/frame-layout.js';
import { addPart, forwarded } from '../parts.js';

const TAB_STRIP = 'androidx.viewpager.widget.PagerTabStrip';
const TAB_STRIP_HEIGHT_DP = 32;
const TAB_STRIP_PADDING_DP = 6;

/** PagerTitleStrip and PagerTabStrip: one line, with the current page's title in the middle. */
export class PagerTitleStrip extends FrameLayout {
  override onFinishInflate(): void {
    const { attributes, context } = this;
    const keys = ['android:textAppearance', 'android:textSize', 'android:textColor'];
    addPart(this, 'TextView', {
      ...forwarded(attributes, Object.fromEntries(keys.map((key) => [key, key]))),
      'android:layout_gravity': 'center_horizontal|bottom',
      'android:singleLine': 'true',
      'android:text': context.isDesignTime() ? 'Page 1' : '',
    });
    if (!this.isA(TAB_STRIP)) return;
    this.minHeight = context.dp(TAB_STRIP_HEIGHT_DP);
    const bottom = Math.max(this.padding.bottom, context.dp(TAB_STRIP_PADDING_DP));
    this.padding = { ...this.padding, bottom };
  }
}
