import type { Drawable } from '../../../resources/drawables/drawable.js';
import { divide } from '../../core/arithmetic.js';
import { type Axis, bothSides, type Box, boxAt, lengthOf } from '../../core/axis.js';
import type { Canvas } from '../../core/canvas.js';
import { applyGravity, Gravity } from '../../core/gravity.js';
import { tintedBy } from '../image/tinting.js';
import { ProgressBar } from './progress-bar.js';

const MAX_TICKS = 500;

export class SeekBar extends ProgressBar {
  private readonly thumb = this.attributes.drawable('android:thumb');

  protected override get trackBounds(): Box {
    const room = this.contentBounds;
    const height = Math.min(this.maximum('vertical'), lengthOf(room, 'vertical'));
    return applyGravity(Gravity.FILL_HORIZONTAL, 0, height, room);
  }

  protected override wantedSize(axis: Axis): number {
    const wanted = super.wantedSize(axis);
    if (axis === 'horizontal' || !this.track || !this.thumb) return wanted;
    return Math.max(wanted, this.thumb.height + bothSides(this.padding, axis));
  }

  protected override drawParts(canvas: Canvas): void {
    const { attributes, thumb } = this;
    const isDimmed =
      !attributes.state.includes('enabled') && attributes.boolean('android:useDisabledAlpha', true);
    const alpha = isDimmed ? attributes.float('android:disabledAlpha', 0.5) : undefined;
    canvas.group({ alpha }, () => super.drawParts(canvas));
    this.drawTicks(canvas);
    if (thumb) canvas.drawable(tintedBy(thumb, attributes, 'android:thumbTint'), this.place(thumb));
  }

  private place({ width, height }: Drawable): Box {
    const room = this.contentBounds;
    const overhang = this.attributes.pixelOffset('android:thumbOffset', divide(width, 2));
    const travel = lengthOf(room, 'horizontal') - width + 2 * overhang;
    const left = room.left - overhang + Math.round(this.progress.primary * travel);
    return boxAt(left, room.top + divide(lengthOf(room, 'vertical') - height, 2), width, height);
  }

  private drawTicks(canvas: Canvas): void {
    const { attributes } = this;
    const key = attributes.has('app:tickMark') ? 'app:tickMark' : 'android:tickMark';
    const tick = attributes.drawable(key);
    const steps = attributes.integer('android:max', 100) - attributes.integer('android:min', 0);
    if (!tick || steps <= 1 || steps > MAX_TICKS) return;
    const mark = tintedBy(tick, attributes, `${key}Tint`);
    const room = this.contentBounds;
    const [width, height] = [Math.max(2, tick.width), Math.max(2, tick.height)];
    for (let step = 0; step <= steps; step++) {
      const center = room.left + (step * lengthOf(room, 'horizontal')) / steps;
      canvas.drawable(mark, boxAt(center - width / 2, (this.height - height) / 2, width, height));
    }
  }
}
