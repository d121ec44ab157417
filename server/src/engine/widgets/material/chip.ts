import { type Edges, EMPTY_DRAWABLE, NO_EDGES } from '../../../resources/drawables/drawable.js';
import { divide } from '../../core/arithmetic.js';
import { type Box, boxAt, insetBox } from '../../core/axis.js';
import type { Canvas, Outline } from '../../core/canvas.js';
import { Gravity } from '../../core/gravity.js';
import { readPadding } from '../../core/padding.js';
import type { ViewInit } from '../../core/view.js';
import { Label } from '../../text/label.js';
import { CompoundButton } from '../text/compound-button.js';
import { pixelLimit } from '../text/size-limits.js';
import { type ChipIcon, readChipEnd, readChipStart } from './chip-parts.js';
import { setState } from './control-state.js';
import { paintAppearance } from './paint-appearance.js';
import { asRelative } from './relative-edges.js';
import {
  cornerRadii,
  drawShape,
  readShape,
  type Shape,
  withCornerSize,
} from './shape-appearance.js';
import { layerColors, surfaceColor } from './surface.js';

const TOUCH_TARGET_DP = 48;

/** One line of text between two icons, in a shape that clear margins pad out to a touch target. */
export class Chip extends CompoundButton {
  private insets: Edges = NO_EDGES;

  constructor(init: ViewInit) {
    super(init);
    const { attributes } = this;
    const painted = paintAppearance(
      attributes,
      'android:textAppearance',
      this.appearance,
      this.context,
    );
    this.appearance = { ...painted, size: attributes.dimension('android:textSize', painted.size) };
    this.gravity = Gravity.CENTER_VERTICAL | Gravity.START;
    this.setSingleLine();
    this.setChecked(this.isChecked);
  }

  override get outline(): Outline | undefined {
    const box = this.face;
    return { box, radii: cornerRadii(this.shape, box) };
  }

  /** A check mark widens the chip. Only a checkable chip can be checked. */
  setChecked(isChecked: boolean): void {
    const isCheckable = this.attributes.boolean('android:checkable', false);
    setState(this, 'checkable', isCheckable);
    for (const name of ['checked', 'selected']) setState(this, name, isChecked && isCheckable);
    this.fitAroundText();
  }

  override drawBackground(canvas: Canvas): void {
    const { attributes, face } = this;
    const color = (key: string): number => surfaceColor(this, attributes.color(key, 0));
    drawShape(canvas, this.shape, face, {
      fill: layerColors(color('app:chipSurfaceColor'), color('app:chipBackgroundColor')),
      stroke: {
        width: attributes.dimension('app:chipStrokeWidth', 0),
        color: attributes.color('app:chipStrokeColor', 0),
      },
    });
    this.drawIcon(canvas, readChipStart(attributes).icon, !this.rtl);
    this.drawIcon(canvas, readChipEnd(attributes).icon, this.rtl);
  }

  private get face(): Box {
    return insetBox(this.bounds, this.insets);
  }

  private get shape(): Shape {
    const radius = this.attributes.dimension('app:chipCornerRadius', undefined);
    return withCornerSize(readShape(this.attributes), radius);
  }

  private drawIcon(canvas: Canvas, icon: ChipIcon | undefined, isOnLeft: boolean): void {
    if (!icon) return;
    const { left, top, right, bottom } = this.face;
    const { width, offset } = icon;
    const x = isOnLeft ? left + offset : right - offset - width;
    for (const layer of icon.layers)
      canvas.drawable(layer, boxAt(x, (top + bottom - width) / 2, width, width));
  }

  /** Turns the chip's parts into a text view's padding and minimum sizes. */
  private fitAroundText(): void {
    const { attributes, limits, rtl } = this;
    const [start, end] = [readChipStart(attributes).length, readChipEnd(attributes).length];
    const label = new Label(this.text, { ...this.appearance, allCaps: false }, this.context);
    const width = Math.min(
      Math.round(start + Math.ceil(label.width) + end),
      attributes.pixelSize('android:maxWidth', Infinity),
    );
    const height = Math.trunc(attributes.dimension('app:chipMinHeight', 0));
    const target = this.touchTarget();
    const [across, down] = [width, height].map((size) => divide(Math.max(0, target - size), 2));
    this.insets = { left: across, top: down, right: across, bottom: down };
    this.background = { ...EMPTY_DRAWABLE, width: width + 2 * across, height: height + 2 * down };
    if (target > 0) limits.minHeight = pixelLimit(target);
    if (target > Math.min(width, height)) limits.minWidth = pixelLimit(target);

    const written = readPadding(attributes, undefined, rtl);
    const padding = across > 0 || down > 0 ? this.insets : written;
    const [left, right] = [Math.trunc(start) + across, Math.trunc(end) + across];
    const [startKey, endKey] = ['android:paddingStart', 'android:paddingEnd'];
    const sides = asRelative(padding, rtl);
    this.padding = asRelative(
      this.text === ''
        ? {
            ...padding,
            left: attributes.pixelSize(startKey, sides.left),
            right: attributes.pixelSize(endKey, sides.right),
          }
        : { ...padding, left, right },
      rtl,
    );
  }

  private touchTarget(): number {
    const { attributes, context } = this;
    if (!attributes.boolean('app:ensureMinTouchTargetSize', false)) return 0;
    const usual = (TOUCH_TARGET_DP * context.device.dpi) / 160;
    return Math.ceil(attributes.dimension('app:chipMinTouchTargetSize', usual));
  }
}
