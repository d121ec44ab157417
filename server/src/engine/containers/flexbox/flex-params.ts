import type { Axis } from '../../core/axis.js';
import { LayoutParams } from '../../core/layout-params.js';
import { MEASURED_SIZE_MASK } from '../../core/measure-spec.js';
import type { Child } from '../../core/view-group.js';

export type ItemAlignment = 'flex_start' | 'flex_end' | 'center' | 'baseline' | 'stretch';

/** In the order of the enum's values. */
export const ITEM_ALIGNMENTS: readonly (ItemAlignment | undefined)[] = [
  'flex_start',
  'flex_end',
  'center',
  'baseline',
  'stretch',
];

export const NO_MINIMUM = -1;

export class FlexParams extends LayoutParams {
  readonly order = this.attributes.integer('app:layout_order', 1);
  readonly grow = this.attributes.float('app:layout_flexGrow', 0);
  readonly shrink = this.attributes.float('app:layout_flexShrink', 1);
  readonly basis = this.attributes.fraction('app:layout_flexBasisPercent', undefined);
  readonly alignSelf = ITEM_ALIGNMENTS[this.attributes.integer('app:layout_alignSelf', -1)];
  readonly wrapsBefore = this.attributes.boolean('app:layout_wrapBefore', false);
  readonly minimum: Record<Axis, number> = {
    horizontal: this.attributes.pixelSize('app:layout_minWidth', NO_MINIMUM),
    vertical: this.attributes.pixelSize('app:layout_minHeight', NO_MINIMUM),
  };
  readonly maximum: Readonly<Record<Axis, number>> = {
    horizontal: this.attributes.pixelSize('app:layout_maxWidth', MEASURED_SIZE_MASK),
    vertical: this.attributes.pixelSize('app:layout_maxHeight', MEASURED_SIZE_MASK),
  };
}

export type FlexItem = Child<FlexParams>;
