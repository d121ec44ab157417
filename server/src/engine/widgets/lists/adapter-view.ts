import type { Attributes } from '../../core/attributes.js';
import { LayoutParams } from '../../core/layout-params.js';
import { ViewGroup } from '../../core/view-group.js';
import type { View } from '../../core/view.js';

/**
 * A view whose children are the items of an adapter. Children written inside it, which Android
 * refuses, are shown as its items.
 */
export abstract class AdapterView extends ViewGroup {
  /** An item's margins have no effect. */
  createParams(attributes: Attributes): LayoutParams {
    return new LayoutParams(attributes, false);
  }

  override onFinishInflate(): void {
    if (this.children.length === 0) this.addItems();
  }

  protected get items(): View[] {
    return this.children.filter((child) => !child.isGone);
  }

  protected abstract addItems(): void;
}
