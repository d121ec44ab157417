import type { Axis } from '../../core/axis.js';
import { LinearLayout } from './linear-layout.js';

/** A column by default, whose children need no sizes. */
export class RadioGroup extends LinearLayout {
  override orientation: Axis =
    this.attributes.integer('android:orientation', 1) === 1 ? 'vertical' : 'horizontal';

  override get requiresChildSizes(): boolean {
    return false;
  }
}
