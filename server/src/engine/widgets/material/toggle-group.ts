import type { View } from '../../core/view.js';
import { LinearLayout } from '../../containers/linear/linear-layout.js';
import { setState } from './control-state.js';
import { MaterialButton } from './material-button.js';

/** Buttons joined into one control, each overlapping the one before by the width of their strokes. */
export class MaterialButtonToggleGroup extends LinearLayout {
  private readonly buttons: MaterialButton[] = [];

  /** Any other kind of child is dropped, as on a device. */
  override addView(child: View, index?: number): void {
    if (!(child instanceof MaterialButton)) return;
    super.addView(child, index);
    this.buttons.push(child);
    child.maxLines = 1;
    child.ellipsize = 'end';
    setState(child, 'checkable', true);
    setState(child, 'enabled', this.attributes.state.includes('enabled'));
  }

  override onFinishInflate(): void {
    const checkedId = this.attributes.id('app:checkedButton');
    if (checkedId !== undefined)
      for (const button of this.buttons) setState(button, 'checked', button.id === checkedId);
    this.overlapStrokes();
    this.joinCorners();
  }

  /** Replaces the buttons' own margins along the group, and some of those across it. */
  private overlapStrokes(): void {
    const first = this.buttons.findIndex((button) => !button.isGone);
    if (first < 0) return;
    this.buttons.slice(first).forEach(({ params, rtl, strokeWidth }, index, shown) => {
      const overlap = index === 0 ? 0 : Math.min(strokeWidth, shown[index - 1].strokeWidth);
      if (this.orientation === 'horizontal') {
        [params.startMargin, params.endMargin] = [0 - overlap, 0];
        if (index > 0) params.margins.top = 0;
      } else {
        [params.margins.top, params.margins.bottom] = [0 - overlap, 0];
        if (index > 0) params.startMargin = 0;
      }
      params.resolveDirection(rtl);
    });
  }

  private joinCorners(): void {
    const shown = this.buttons.filter((button) => !button.isGone);
    const isRow = this.orientation === 'horizontal';
    if (isRow && this.rtl) shown.reverse();
    shown.forEach((button, index) => {
      const [before, after] = [index > 0, index < shown.length - 1];
      button.joinedCorners = isRow
        ? [before, after, after, before]
        : [before, before, after, after];
    });
  }
}
