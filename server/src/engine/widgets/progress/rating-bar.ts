import { clamp, float, toInt } from '../../core/arithmetic.js';
import type { Axis } from '../../core/axis.js';
import { SeekBar } from './seek-bar.js';
import { findTile, type Progress } from './track.js';

const DEFAULT_STARS = 5;
const DEFAULT_STEP = 0.5;

export class RatingBar extends SeekBar {
  private get stars(): number {
    const stars = this.attributes.integer('android:numStars', DEFAULT_STARS);
    return stars > 0 ? stars : DEFAULT_STARS;
  }

  /** The rating snaps to a step, and the second bar runs on to the end of that star. */
  protected override get progress(): Progress {
    const { stars } = this;
    const step = this.attributes.float('android:stepSize', DEFAULT_STEP);
    const steps = Math.max(1, step > 0 ? toInt(float(stars / step)) : 100);
    const rating = this.attributes.float('android:rating', -1);
    const wanted = rating < 0 ? super.progress.primary : rating / stars;
    const primary = clamp(Math.round(wanted * steps) / steps, 0, 1);
    return { primary, secondary: Math.ceil(float(primary * stars)) / stars };
  }

  /** The stars alone give the width: Android forgets the padding. */
  protected override wantedSize(axis: Axis): number {
    const star = axis === 'horizontal' && this.track ? findTile(this.track) : undefined;
    return star ? star.width * this.stars : super.wantedSize(axis);
  }
}
