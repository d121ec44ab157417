import { float, toInt } from '../core/arithmetic.js';
import type { Canvas } from '../core/canvas.js';
import { type MeasureSpec, resolveSize, resolveSizeAndState } from '../core/measure-spec.js';
import { View } from '../core/view.js';
import { placeImage } from './image/scale-type.js';

/** Each hand's angle at ten past ten, in degrees. */
const HANDS = { 'android:hand_hour': 305, 'android:hand_minute': 60 };

/** As large as its dial, and smaller in proportion where there is less room. */
export class AnalogClock extends View {
  private readonly dial =
    this.attributes.drawable('android:dial') ??
    this.context
      .attributesOf({ 'android:dial': '@android:drawable/clock_dial' })
      .drawable('android:dial');

  override drawContent(canvas: Canvas): void {
    if (!this.dial) return;
    const { box, scale } = placeImage(this.dial, 'centerInside', this.bounds);
    canvas.drawable(this.dial, box);
    for (const [key, degrees] of Object.entries(HANDS)) {
      const hand = this.attributes.drawable(key);
      if (!hand) continue;
      const angle = (degrees * Math.PI) / 180;
      const [cos, sin] = [scale * Math.cos(angle), scale * Math.sin(angle)];
      const [x, y] = [hand.width / 2, hand.height / 2];
      canvas.group({ matrix: [cos, sin, -sin, cos, this.width / 2, this.height / 2] }, () =>
        canvas.drawable(hand, { left: -x, top: -y, right: x, bottom: y }),
      );
    }
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const [width, height] = [
      Math.max(1, this.dial?.width ?? 0),
      Math.max(1, this.dial?.height ?? 0),
    ];
    const scale = float(
      Math.min(1, resolveSize(width, widthSpec) / width, resolveSize(height, heightSpec) / height),
    );
    this.setMeasuredSize(
      resolveSizeAndState(toInt(float(width * scale)), widthSpec),
      resolveSizeAndState(toInt(float(height * scale)), heightSpec),
    );
  }
}
