import type { Attributes } from '../../core/attributes.js';
import { LayoutParams } from '../../core/layout-params.js';
import {
  type MeasureSpec,
  resolveSize,
  specMode,
  specSize,
  UNSPECIFIED,
} from '../../core/measure-spec.js';
import { ViewGroup } from '../../core/view-group.js';
import type { View } from '../../core/view.js';
import { Chip } from './chip.js';
import { asRelative } from './relative-edges.js';

/** Where a child goes, measured from the start edge. */
interface Place {
  readonly child: View;
  readonly start: number;
  readonly top: number;
}

/** Puts its children in rows. Top and bottom margins have no effect. */
export class ChipGroup extends ViewGroup {
  private readonly isSingleLine = this.attributes.boolean('app:singleLine', false);
  private readonly itemSpacing = this.readSpacing('Horizontal', 'app:itemSpacing');
  private readonly lineSpacing = this.readSpacing('Vertical', 'app:lineSpacing');

  createParams(attributes: Attributes): LayoutParams {
    return new LayoutParams(attributes);
  }

  override onFinishInflate(): void {
    const chips = this.children.filter((child: View) => child instanceof Chip) as Chip[];
    const checkedId = this.attributes.id('app:checkedChip');
    const named = chips.findLast(({ id }) => id !== undefined && id === checkedId);
    named?.setChecked(true);
    if (!this.attributes.boolean('app:singleSelection', false)) return;
    const checked = chips.filter(({ attributes }) => attributes.state.includes('checked'));
    for (const chip of checked) if (chip !== (named ?? checked.at(-1))) chip.setChecked(false);
  }

  /** Android measures as if from the left, in either direction. */
  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const { padding, children } = this;
    for (const child of children)
      if (!child.isGone) this.measureChild(child, widthSpec, heightSpec);
    const places = this.flow(
      specMode(widthSpec) === UNSPECIFIED ? Infinity : specSize(widthSpec),
      false,
    );
    const right = places.reduce(
      (most, { child, start }) => Math.max(most, start + child.measuredWidth),
      0,
    );
    const last = places.at(-1);
    const endMargin = last && last.child === children.at(-1) ? last.child.params.margins.right : 0;
    const bottom = last ? last.top + last.child.measuredHeight : padding.top;
    this.setMeasuredSize(
      resolveSize(right + endMargin + padding.right, widthSpec),
      resolveSize(bottom + padding.bottom, heightSpec),
    );
  }

  /** From the right, Android sets the rows in by both paddings. */
  protected override onLayout(): void {
    const rightEdge = this.width - this.padding.left;
    for (const { child, start, top } of this.flow(this.width, this.rtl))
      child.layoutAt(this.rtl ? rightEdge - start - child.measuredWidth : start, top);
  }

  /** A new row starts below the last child of the row before, not below the tallest. */
  private flow(width: number, fromRight: boolean): Place[] {
    const padding = asRelative(this.padding, fromRight);
    const places: Place[] = [];
    let [cursor, top, bottom] = [padding.left, padding.top, padding.top];
    for (const child of this.children) {
      if (child.isGone) continue;
      const margins = asRelative(child.params.margins, fromRight);
      const length = margins.left + child.measuredWidth;
      if (!this.isSingleLine && cursor + length > width - padding.right)
        [cursor, top] = [padding.left, bottom + this.lineSpacing];
      places.push({ child, start: cursor + margins.left, top });
      cursor += length + margins.right + this.itemSpacing;
      bottom = top + child.measuredHeight;
    }
    return places;
  }

  private readSpacing(direction: string, fallbackKey: string): number {
    const { attributes } = this;
    const both = attributes.pixelOffset('app:chipSpacing', 0);
    return (
      attributes.pixelOffset(`app:chipSpacing${direction}`, both) ||
      attributes.pixelSize(fallbackKey, 0)
    );
  }
}
