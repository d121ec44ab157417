import { clamp } from '../../core/arithmetic.js';
import { type Axis, bothSides, type Box, lengthOf, sizeName } from '../../core/axis.js';
import type { Canvas } from '../../core/canvas.js';
import { type MeasureSpec, resolveSizeAndState } from '../../core/measure-spec.js';
import { View } from '../../core/view.js';
import { placeImage } from '../image/scale-type.js';
import { tintedBy } from '../image/tinting.js';
import { dressTrack, type Progress, repeatAcross } from './track.js';

/** What Android assumes where no style gives the limits. They are pixels, whatever the density. */
const DEFAULT_MINIMUM = 24;
const DEFAULT_MAXIMUM = 48;

/** The moment of an endless animation that the picture shows. */
const STILL_LEVEL = 0.3;

export class ProgressBar extends View {
  private readonly isOnlyIndeterminate = this.attributes.boolean(
    'android:indeterminateOnly',
    false,
  );
  private readonly isIndeterminate =
    this.isOnlyIndeterminate || this.attributes.boolean('android:indeterminate', false);
  protected readonly track = this.attributes.drawable(
    this.isIndeterminate ? 'android:indeterminateDrawable' : 'android:progressDrawable',
  );

  protected get progress(): Progress {
    const min = this.attributes.integer('android:min', 0);
    const range = this.attributes.integer('android:max', 100) - min;
    const share = (key: string): number =>
      range > 0 ? clamp((this.attributes.integer(key, 0) - min) / range, 0, 1) : 0;
    return { primary: share('android:progress'), secondary: share('android:secondaryProgress') };
  }

  protected get trackBounds(): Box {
    return this.track && this.isOnlyIndeterminate
      ? placeImage(this.track, 'fitCenter', this.contentBounds).box
      : this.contentBounds;
  }

  override drawContent(canvas: Canvas): void {
    if (this.rtl && this.attributes.boolean('android:mirrorForRtl', false)) {
      const shift = this.width + this.padding.left - this.padding.right;
      canvas.group({ matrix: [-1, 0, 0, 1, shift, 0] }, () => this.drawParts(canvas));
    } else this.drawParts(canvas);
  }

  /** Draws from left to right; the caller mirrors it. */
  protected drawParts(canvas: Canvas): void {
    const { track, attributes, trackBounds } = this;
    if (!track) return;
    const width = lengthOf(trackBounds, 'horizontal');
    if (!this.isIndeterminate) {
      canvas.drawable(dressTrack(track, this.progress, width, attributes), trackBounds);
      return;
    }
    const frame = this.isOnlyIndeterminate ? track : repeatAcross(track, width);
    // Of the platform's vectors only the size is known. They all use the theme's accent.
    const isBareVector = frame.picture.kind === 'artwork' && !frame.isBitmap && !frame.tint;
    const colored = isBareVector
      ? tintedBy(frame, attributes, 'android:colorControlActivated')
      : frame;
    const still = { level: STILL_LEVEL, ...colored };
    canvas.drawable(tintedBy(still, attributes, 'android:indeterminateTint'), trackBounds);
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    this.setMeasuredSize(
      resolveSizeAndState(this.wantedSize('horizontal'), widthSpec),
      resolveSizeAndState(this.wantedSize('vertical'), heightSpec),
    );
  }

  /** The track's size within the limits, plus padding. The background has no say. */
  protected wantedSize(axis: Axis): number {
    const padding = bothSides(this.padding, axis);
    if (!this.track) return padding;
    const name = axis === 'horizontal' ? 'Width' : 'Height';
    const minimum = this.attributes.pixelSize(`android:min${name}`, DEFAULT_MINIMUM);
    return padding + clamp(this.track[sizeName(axis)], minimum, this.maximum(axis));
  }

  protected maximum(axis: Axis): number {
    if (axis === 'horizontal')
      return this.attributes.pixelSize('android:maxWidth', DEFAULT_MAXIMUM);
    return (
      this.attributes.pixelSize('android:maxHeight', undefined) ??
      Math.max(DEFAULT_MAXIMUM, this.attributes.drawable('android:progressDrawable')?.height ?? 0)
    );
  }
}
