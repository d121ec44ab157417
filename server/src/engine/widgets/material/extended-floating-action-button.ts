import { divide } from '../../core/arithmetic.js';
import { MaterialButton } from './material-button.js';
import { PILL, readShape, type Shape } from './shape-appearance.js';

/** A floating button with a label. With only an icon it shrinks to a square, whatever size it was given. */
export class ExtendedFloatingActionButton extends MaterialButton {
  override onFinishInflate(): void {
    if (this.text !== '' || !this.icon) return;
    const { attributes, padding, params } = this;
    const iconSize = attributes.pixelSize('app:iconSize', 0);
    const written = attributes.pixelSize('app:collapsedSize', -1);
    const size = written >= 0 ? written : 2 * Math.min(padding.left, padding.right) + iconSize;
    const side = divide(size - iconSize, 2);
    params.width = params.height = size;
    this.padding = { ...padding, left: side, right: side };
  }

  protected override get shape(): Shape {
    return readShape(this.attributes, PILL);
  }
}
