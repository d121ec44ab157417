import { NO_EDGES } from '../../../resources/drawables/drawable.js';
import { divide } from '../../core/arithmetic.js';
import { type Axis, bothSides } from '../../core/axis.js';
import { alignmentOf, alignWithMargins, Gravity } from '../../core/gravity.js';
import {
  AT_MOST,
  type MeasureSpec,
  resolveSizeAndState,
  specMode,
  specSize,
  UNSPECIFIED,
  unspecified,
} from '../../core/measure-spec.js';
import type { View, ViewInit } from '../../core/view.js';
import { tintedBy } from '../image/tinting.js';
import { AdapterView } from './adapter-view.js';
import { addSampleItems, addTextItems, readEntries, sampleLayout, SPINNER_ITEM } from './items.js';

/** Android looks no further for the widest entry. */
const MEASURED_ENTRIES = 15;

/** What Spinner and Gallery share: the selected item, which is the first, gives the size. */
abstract class Chooser extends AdapterView {
  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const { items } = this;
    for (const item of items) this.measureChild(item, widthSpec, heightSpec);
    const selected = items.at(0);
    const size = (axis: Axis, spec: MeasureSpec): number => {
      // With no item, a limited width forgets the padding.
      const isPadded = selected ?? (axis === 'vertical' || specMode(spec) === UNSPECIFIED);
      const wanted =
        (selected?.measuredSize(axis) ?? 0) + (isPadded ? bothSides(this.padding, axis) : 0);
      return resolveSizeAndState(Math.max(wanted, this.suggestedMinimum(axis)), spec);
    };
    this.setMeasuredSize(size('horizontal', widthSpec), size('vertical', heightSpec));
  }

  protected centeredTop(item: View): number {
    const room = this.measuredHeight - bothSides(this.padding, 'vertical');
    return this.padding.top + divide(room - item.measuredHeight, 2);
  }
}

export class Spinner extends Chooser {
  /** The width of the widest entry with the background's padding; 0 without an adapter. */
  private widestEntry = 0;

  protected addItems(): void {
    const entries = sampleLayout(this, 'listitem')
      ? undefined
      : readEntries(this, MEASURED_ENTRIES);
    const look = {
      ...SPINNER_ITEM,
      'android:enabled': String(this.attributes.state.includes('enabled')),
    };
    if (entries) addTextItems(this, entries, look);
    else addSampleItems(this, look, 1);
    if (!entries) return;
    for (const [index, item] of [...this.children].entries()) {
      item.measure(unspecified(), unspecified());
      this.widestEntry = Math.max(this.widestEntry, item.measuredWidth);
      if (index > 0) this.removeView(item);
    }
    this.widestEntry += bothSides(this.background?.padding ?? NO_EDGES, 'horizontal');
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    super.onMeasure(widthSpec, heightSpec);
    if (specMode(widthSpec) !== AT_MOST) return;
    const width = Math.min(Math.max(this.measuredWidth, this.widestEntry), specSize(widthSpec));
    this.setMeasuredSize(width, this.measuredHeight);
  }

  protected override computeBaseline(): number {
    const selected = this.items.at(0);
    return selected && selected.baseline >= 0 ? this.centeredTop(selected) + selected.baseline : -1;
  }

  protected override onLayout(): void {
    const gravity = this.attributes.integer('android:gravity', Gravity.CENTER);
    const alignment = alignmentOf(gravity, 'horizontal', this.rtl);
    for (const item of this.items) {
      const left = alignWithMargins(
        alignment,
        'horizontal',
        this.contentBounds,
        item.measuredWidth,
        NO_EDGES,
      );
      item.layoutAt(left, this.centeredTop(item));
    }
  }
}

export class AppCompatSpinner extends Spinner {
  constructor(init: ViewInit) {
    super(init);
    this.background = tintedBy(this.background, this.attributes, 'app:backgroundTint');
  }
}

/** Its first item is in the middle, and the others follow sideways. */
export class Gallery extends Chooser {
  protected addItems(): void {
    const look = { 'android:padding': '16dp' };
    const entries = readEntries(this);
    if (entries) addTextItems(this, entries, SPINNER_ITEM);
    else addSampleItems(this, look);
  }

  protected override onLayout(): void {
    const spacing = this.attributes.pixelOffset('android:spacing', 0);
    const { left: from, right: to } = this.contentBounds;
    const { items } = this;
    let offset = divide(to - from - (items.at(0)?.measuredWidth ?? 0), 2);
    for (const item of items) {
      item.layoutAt(
        this.rtl ? to - offset - item.measuredWidth : from + offset,
        this.centeredTop(item),
      );
      offset += item.width + spacing;
    }
  }
}
