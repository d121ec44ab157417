import { LinearLayout } from '../containers/linear/linear-layout.js';
import type { Axis } from '../core/axis.js';
import type { View } from '../core/view.js';
import { CompoundButton } from './text/compound-button.js';

/** A column by default, whose children need no sizes, and of whose buttons only one is checked. */
export class RadioGroup extends LinearLayout {
  override orientation: Axis =
    this.attributes.integer('android:orientation', 1) === 1 ? 'vertical' : 'horizontal';

  override get requiresChildSizes(): boolean {
    return false;
  }

  /** The last button that checks itself beats the earlier ones, and `checkedButton` too. */
  override onFinishInflate(): void {
    const buttons = (this.children as View[]).filter(
      (child): child is CompoundButton =>
        child instanceof CompoundButton && child.isA('android.widget.RadioButton'),
    );
    const id = this.attributes.id('android:checkedButton');
    const checked =
      buttons.findLast(({ isChecked }) => isChecked) ??
      (id === undefined ? undefined : this.findView(id));
    for (const button of buttons)
      if (button.isChecked && button !== checked) this.showAs(button, false);
    if (checked instanceof CompoundButton && !checked.isChecked) this.showAs(checked, true);
  }

  /** A button picks its mark when it is made, so the mark comes from a twin in the other state. */
  private showAs(button: CompoundButton, isChecked: boolean): void {
    const written = [...button.attributes.written].map(([key, { value }]) => [key, value] as const);
    const values = { ...Object.fromEntries(written), 'android:checked': String(isChecked) };
    const twin = button.context.createView(button.lineage[0], this, values);
    if (twin instanceof CompoundButton) button.buttonDrawable = twin.buttonDrawable;
  }
}
