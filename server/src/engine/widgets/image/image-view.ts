import type { Drawable } from '../../../resources/drawables/drawable.js';
import { float, toInt } from '../../core/arithmetic.js';
import { type Axis, bothSides, type Box, boxAt, sizeName } from '../../core/axis.js';
import type { Canvas } from '../../core/canvas.js';
import {
  EXACTLY,
  type MeasureSpec,
  resolveSize,
  resolveSizeAndState,
  specMode,
} from '../../core/measure-spec.js';
import { View, type ViewInit } from '../../core/view.js';
import { placeImage, SCALE_TYPES, type ScaleType } from './scale-type.js';
import { tintedBy } from './tinting.js';

const RATIO_TOLERANCE = 1e-7;

/** ImageView and ImageButton, which differ only in their default style. */
export class ImageView extends View {
  /** Without its tint; see `tintedDrawable`. */
  drawable: Drawable | undefined = this.attributes.drawable('android:src');
  private readonly adjustsBounds = this.attributes.boolean('android:adjustViewBounds', false);

  /** Where the image lands, before clipping. */
  get imageBox(): Box | undefined {
    return this.drawable && placeImage(this.drawable, this.scaleType, this.contentBounds).box;
  }

  protected get scaleType(): ScaleType {
    return SCALE_TYPES.at(this.attributes.integer('android:scaleType', 3)) ?? 'fitCenter';
  }

  protected get tintedDrawable(): Drawable | undefined {
    return tintedBy(this.drawable, this.attributes, 'android:tint', 'src_atop');
  }

  override drawContent(canvas: Canvas): void {
    const drawable = this.tintedDrawable;
    if (!drawable) return;
    const { box, scale } = placeImage(drawable, this.scaleType, this.contentBounds);
    const crops = this.attributes.boolean('android:cropToPadding', false);
    const clip = crops ? { box: this.contentBounds, radii: 0 } : undefined;
    if (scale === 1 && !clip) {
      canvas.drawable(drawable, box);
    } else if (scale > 0) {
      // Strokes, corners and insets grow with the image, so it is scaled and not stretched.
      const unscaled = boxAt(0, 0, (box.right - box.left) / scale, (box.bottom - box.top) / scale);
      canvas.group({ clip, matrix: [scale, 0, 0, scale, box.left, box.top] }, () =>
        canvas.drawable(drawable, unscaled),
      );
    }
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const isFixed = specMode(widthSpec) === EXACTLY && specMode(heightSpec) === EXACTLY;
    if (this.drawable && this.adjustsBounds && !isFixed) {
      this.measureKeepingRatio(widthSpec, heightSpec);
      return;
    }
    const size = (axis: Axis, spec: MeasureSpec): number => {
      const padded = this.imageSize(axis) + bothSides(this.padding, axis);
      return resolveSizeAndState(Math.max(padded, this.suggestedMinimum(axis)), spec);
    };
    this.setMeasuredSize(size('horizontal', widthSpec), size('vertical', heightSpec));
  }

  protected override computeBaseline(): number {
    return this.attributes.boolean('android:baselineAlignBottom', false)
      ? this.measuredHeight
      : this.attributes.pixelSize('android:baseline', -1);
  }

  /** An image with no size of its own, such as a colour, counts as one pixel. */
  private imageSize(axis: Axis): number {
    return this.drawable ? Math.max(1, this.drawable[sizeName(axis)]) : 0;
  }

  /** The maximum sizes count only here, and the minimum sizes only elsewhere. */
  private measureKeepingRatio(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const across = bothSides(this.padding, 'horizontal');
    const down = bothSides(this.padding, 'vertical');
    const limit = (wanted: number, key: string, spec: MeasureSpec): number => {
      const capped = Math.min(wanted, this.attributes.pixelSize(key, Infinity));
      return capped < 0 && specMode(spec) !== EXACTLY ? capped : resolveSize(capped, spec);
    };
    const limitWidth = (inner: number): number =>
      limit(inner + across, 'android:maxWidth', widthSpec);
    const limitHeight = (inner: number): number =>
      limit(inner + down, 'android:maxHeight', heightSpec);

    const [imageWidth, imageHeight] = [this.imageSize('horizontal'), this.imageSize('vertical')];
    const ratio = float(imageWidth / imageHeight);
    const [width, height] = [limitWidth(imageWidth), limitHeight(imageHeight)];
    const widthForHeight = toInt(float(ratio * (height - down)));
    const heightForWidth = toInt(float((width - across) / ratio));
    const error = Math.abs(float(float((width - across) / (height - down)) - ratio));

    if (!(error > RATIO_TOLERANCE)) this.setMeasuredSize(width, height);
    else if (specMode(heightSpec) === EXACTLY)
      this.setMeasuredSize(limitWidth(widthForHeight), height);
    else if (specMode(widthSpec) === EXACTLY)
      this.setMeasuredSize(width, limitHeight(heightForWidth));
    else if (widthForHeight + across <= width)
      this.setMeasuredSize(widthForHeight + across, height);
    else this.setMeasuredSize(width, Math.min(height, heightForWidth + down));
  }
}

/** AppCompatImageView and AppCompatImageButton: they add `srcCompat` and the `app:` tints. */
export class AppCompatImageView extends ImageView {
  constructor(init: ViewInit) {
    super(init);
    this.drawable ??= this.attributes.drawable('app:srcCompat');
    this.background = tintedBy(this.background, this.attributes, 'app:backgroundTint');
  }

  protected override get tintedDrawable(): Drawable | undefined {
    return tintedBy(super.tintedDrawable, this.attributes, 'app:tint');
  }
}
