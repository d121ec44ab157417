import { View, type ViewInit } from '../core/view.js';

/** Holds the place of a layout that code inflates later. Until then it is gone. */
export class ViewStub extends View {
  constructor(init: ViewInit) {
    super(init);
    this.visibility = 'gone';
  }

  protected override onMeasure(): void {
    this.setMeasuredSize(0, 0);
  }
}
