import type { ViewInit } from '../../core/view.js';
import { CompoundButton } from './compound-button.js';

/** A button whose text tells its state. */
export class ToggleButton extends CompoundButton {
  constructor(init: ViewInit) {
    super(init);
    const label = this.attributes.styledText(this.isChecked ? 'android:textOn' : 'android:textOff');
    if (label) this.content = label;
  }
}
