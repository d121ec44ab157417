import type { View } from '../core/view.js';
import { FrameLayout } from './frame-layout.js';

/** A flipper or a switcher: shows its first child, and keeps room for all of them. */
export class ViewAnimator extends FrameLayout {
  protected override measuresGoneChildren = this.attributes.boolean(
    'android:measureAllChildren',
    true,
  );

  override addView(child: View, index?: number): void {
    child.visibility = this.children.length === 0 ? 'visible' : 'gone';
    super.addView(child, index);
  }

  protected override computeBaseline(): number {
    return this.children.at(0)?.baseline ?? -1;
  }
}
