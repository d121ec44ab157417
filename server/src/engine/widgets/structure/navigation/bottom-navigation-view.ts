import { FrameLayout } from '../../../containers/frame-layout.js';
import { clamp, divide } from '../../../core/arithmetic.js';
import { atMost, exactly, type MeasureSpec, specSize } from '../../../core/measure-spec.js';
import type { View, ViewInit } from '../../../core/view.js';
import { libraryPixelSize } from '../../material/library-figures.js';
import { addOwnPart } from '../inner-views.js';
import { addDestinations, type Destination } from './destination.js';
import { NavigationBar } from './navigation-bar.js';

class DestinationRow extends FrameLayout {
  private readonly destinations: readonly Destination[];

  constructor(
    init: ViewInit,
    private readonly bar: View,
  ) {
    super(init);
    this.destinations = addDestinations(this, bar);
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const [room, height] = [specSize(widthSpec), specSize(heightSpec)];
    const widths = this.shareWidth(room, height);
    // Each of the first destinations takes one of the pixels that are left, however many those are.
    const spare = widths.reduce((rest, width) => rest - width, room);
    let total = 0;
    this.destinations.forEach((destination, index) => {
      destination.measure(
        exactly(Math.max(0, widths[index]) + (index < spare ? 1 : 0)),
        exactly(height),
      );
      total += destination.measuredWidth;
    });
    this.setMeasuredSize(total, height);
  }

  protected override onLayout(): void {
    let left = 0;
    for (const destination of this.rtl ? this.destinations.toReversed() : this.destinations) {
      destination.layoutAt(left, 0);
      left += destination.width;
    }
  }

  /** Equal shares, unless the selected destination pushes the unlabelled ones aside. */
  private shareWidth(room: number, height: number): number[] {
    const { destinations } = this;
    const figure = (name: string): number =>
      libraryPixelSize(this.context, `design_bottom_navigation_${name}_width`);
    const widest = figure('active_item_max');
    const selected = destinations.find(({ isSelected }) => isSelected);
    if (
      selected?.labelling !== 'selected' ||
      !this.bar.attributes.boolean('app:itemHorizontalTranslationEnabled', true)
    )
      return destinations.map(() => Math.min(widest, divide(room, destinations.length)));

    const others = destinations.length - 1;
    selected.measure(atMost(widest), exactly(height));
    const wanted = clamp(selected.measuredWidth, figure('active_item_min'), widest);
    const own = Math.min(wanted, room - others * figure('item_min'));
    const each = Math.min(figure('item_max'), divide(room - own, others || 1));
    return destinations.map((destination) => (destination === selected ? own : each));
  }
}

export class BottomNavigationView extends NavigationBar {
  constructor(init: ViewInit) {
    super(init);
    addOwnPart(this, (part) => new DestinationRow(part, this), {
      'android:layout_gravity': 'center',
    });
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    super.onMeasure(widthSpec, this.thicknessSpec('vertical', heightSpec));
  }
}
