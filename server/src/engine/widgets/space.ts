import { type MeasureSpec, resolveSize } from '../core/measure-spec.js';
import { View, type ViewInit } from '../core/view.js';

/** An invisible gap. Unlike a plain View, it does not grow to fill what is offered. */
export class Space extends View {
  constructor(init: ViewInit) {
    super(init);
    if (this.visibility === 'visible') this.visibility = 'invisible';
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    this.setMeasuredSize(
      resolveSize(this.suggestedMinimum('horizontal'), widthSpec),
      resolveSize(this.suggestedMinimum('vertical'), heightSpec),
    );
  }
}
