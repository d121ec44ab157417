import { divide } from '../../../core/arithmetic.js';
import { type Box, lengthOf } from '../../../core/axis.js';
import type { Canvas, Outline } from '../../../core/canvas.js';
import type { View, ViewInit } from '../../../core/view.js';
import { libraryDimension } from '../../material/library-figures.js';
import { surfaceColor } from '../../material/surface.js';
import { Toolbar } from '../../toolbar/toolbar.js';

const EDGE_SHADOW = 0x24000000;

/** The hollow in the bar's top edge. Its centre is `lift` above that edge. */
interface Cradle {
  readonly x: number;
  readonly lift: number;
  readonly radius: number;
}

/** A toolbar at the bottom of a screen that holds a floating button, in a cradle or inside itself. */
export class BottomAppBar extends Toolbar {
  readonly embedsButton = this.attributes.enumName('app:fabAnchorMode') === 'embed';
  /** From the bar's end to the middle of a button that is aligned there. */
  readonly endOffset = Math.trunc(
    libraryDimension(this.context, 'mtrl_bottomappbar_fabOffsetEndMode'),
  );
  private cradle?: Cradle = undefined;

  constructor(init: ViewInit) {
    super(init);
    this.background = undefined;
    this.elevation = this.attributes.pixelSize('app:elevation', 0);
  }

  override get outline(): Outline | undefined {
    const castsShadow = !this.cradle && this.attributes.boolean('app:addElevationShadow', true);
    return castsShadow ? { box: this.bounds, radii: 0 } : undefined;
  }

  override onFinishInflate(): void {
    super.onFinishInflate();
    for (const title of this.titles) title.visibility = 'gone';
  }

  /** Translates a button that is anchored to the middle of this bar to its place. */
  dock(button: View, body: Box): void {
    const { attributes, embedsButton } = this;
    const isAtEnd = attributes.enumName('app:fabAlignmentMode') === 'end';
    const margin = attributes.pixelOffset('app:fabAlignmentModeEndMargin', undefined);
    const fromEnd =
      margin === undefined ? this.endOffset : margin + divide(button.measuredWidth, 2);
    const horizontal = isAtEnd ? (divide(this.width, 2) - fromEnd) * (this.rtl ? -1 : 1) : 0;
    const lift = embedsButton
      ? divide(this.height - button.measuredHeight, 2)
      : attributes.pixelOffset('app:fabCradleVerticalOffset', 0);
    button.translation = { horizontal, vertical: -lift };
    if (button.visibility !== 'visible') return;
    if (isAtEnd) this.moveMenuToStart();
    // The button lies above the bar whatever their elevations.
    if (embedsButton) button.elevation = Math.max(button.elevation, this.elevation);
    else if (lengthOf(body, 'horizontal') === lengthOf(body, 'vertical')) {
      const radius =
        lengthOf(body, 'vertical') / 2 + attributes.pixelOffset('app:fabCradleMargin', 0);
      this.cradle = { x: this.width / 2 + horizontal, lift, radius };
    }
  }

  override drawBackground(canvas: Canvas): void {
    const { cradle, width, height } = this;
    const fill = surfaceColor(this, this.attributes.color('app:backgroundTint', 0xff000000));
    if (!cradle || cradle.lift >= cradle.radius) {
      canvas.rect(this.bounds, { fill });
      return;
    }
    const { x, lift, radius } = cradle;
    // Each lip is a small circle that touches both the top edge and the hollow.
    const lip = this.attributes.pixelOffset('app:fabCradleRoundedCornerRadius', 0);
    const reach = Math.sqrt((radius + lip) ** 2 - (lift + lip) ** 2);
    const toTouch = radius / (radius + lip);
    const [across, down] = [reach * toTouch, (lift + lip) * toTouch - lift];
    const hollow =
      `H${x - reach}A${lip} ${lip} 0 0 1 ${x - across} ${down}` +
      `A${radius} ${radius} 0 0 0 ${x + across} ${down}A${lip} ${lip} 0 0 1 ${x + reach} 0`;
    canvas.path(`M0 0${hollow}H${width}V${height}H0Z`, { fill });
    // An outline has no hollows, so a faint line stands in for the shadow.
    if (this.elevation > 0 && this.attributes.boolean('app:addElevationShadow', true))
      canvas.path(`M0 0${hollow}H${width}`, {
        stroke: { width: this.context.dp(1), color: EDGE_SHADOW },
      });
  }

  protected override onLayout(): void {
    super.onLayout();
    if (this.attributes.enumName('app:menuAlignmentMode') === 'start') this.moveMenuToStart();
  }

  private moveMenuToStart(): void {
    const { menuView, navigationButton, contentBounds } = this;
    if (!menuView) return;
    menuView.left = this.rtl
      ? (navigationButton?.left ?? contentBounds.right) - menuView.width
      : (navigationButton?.frame.right ?? contentBounds.left);
  }
}
