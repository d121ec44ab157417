import type { Edges } from '../../../resources/drawables/drawable.js';
import { divide, float } from '../../core/arithmetic.js';
import { bothSides, type Box, boxAt, insetBox } from '../../core/axis.js';
import type { Canvas, Outline } from '../../core/canvas.js';
import { type MeasureSpec, resolveSize } from '../../core/measure-spec.js';
import type { ViewInit } from '../../core/view.js';
import { AppCompatImageView } from '../image/image-view.js';
import { libraryPixelSize } from './library-figures.js';
import { cornerRadii, drawShape, PILL, readShape } from './shape-appearance.js';
import { surfaceColor } from './surface.js';

/** On a screen whose longer side is less than this many dp, `auto` means `mini`. */
const SMALL_SCREEN = 470;
/** A shadow reaches further up and down than sideways. */
const SHADOW_STRETCH = 1.5;

export class FloatingActionButton extends AppCompatImageView {
  /** The clear room around the button, for its shadow or to make up a touch target. */
  readonly shadowPadding: Edges;
  private readonly diameter: number;

  constructor(init: ViewInit) {
    super(init);
    const isEnabled = this.attributes.state.includes('enabled');
    this.elevation = isEnabled ? this.attributes.dimension('app:elevation', 0) : 0;
    this.diameter = this.readDiameter();
    this.shadowPadding = this.readShadowPadding();
    this.padding = this.shadowPadding;
    this.background = undefined;
  }

  override get outline(): Outline {
    const box = this.face;
    return { box, radii: cornerRadii(readShape(this.attributes, PILL), box) };
  }

  override drawBackground(canvas: Canvas): void {
    const { attributes } = this;
    const tint =
      attributes.color('android:backgroundTint', undefined) ??
      attributes.color('app:backgroundTint', 0);
    drawShape(canvas, readShape(attributes, PILL), this.face, { fill: surfaceColor(this, tint) });
  }

  /** The image is placed for the button's own size, even where the layout gives it another. */
  override drawContent(canvas: Canvas): void {
    const image = this.tintedDrawable;
    const room = this.attributes.pixelSize('app:maxImageSize', 0);
    if (!image || room <= 0) return;
    const [width, height] = image.width > 0 ? [image.width, image.height] : [room, room];
    const scale = room / Math.max(width, height);
    const { left, top } = this.face;
    const x = left + (this.diameter - width * scale) / 2;
    const y = top + (this.diameter - height * scale) / 2;
    canvas.group({ matrix: [scale, 0, 0, scale, x, y] }, () =>
      canvas.drawable(image, boxAt(0, 0, width, height)),
    );
  }

  /** Always square, and the shadow's room comes on top of even an exact size. */
  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const { diameter, shadowPadding } = this;
    const side = Math.min(resolveSize(diameter, widthSpec), resolveSize(diameter, heightSpec));
    this.setMeasuredSize(
      side + bothSides(shadowPadding, 'horizontal'),
      side + bothSides(shadowPadding, 'vertical'),
    );
  }

  private get face(): Box {
    return insetBox(this.bounds, this.shadowPadding);
  }

  private readDiameter(): number {
    const { attributes, context } = this;
    const { width, height, dpi } = context.device;
    const size = attributes.enumName('app:fabSize') ?? 'auto';
    const isMini =
      size === 'auto' ? (Math.max(width, height) * 160) / dpi < SMALL_SCREEN : size === 'mini';
    return (
      attributes.pixelSize('app:fabCustomSize', 0) ||
      libraryPixelSize(context, isMini ? 'design_fab_size_mini' : 'design_fab_size_normal')
    );
  }

  private readShadowPadding(): Edges {
    const { attributes } = this;
    const target = attributes.boolean('app:ensureMinTouchTargetSize', false)
      ? libraryPixelSize(this.context, 'mtrl_fab_min_touch_target')
      : 0;
    const shadow = attributes.boolean('app:useCompatPadding', false)
      ? float(this.elevation + attributes.dimension('app:pressedTranslationZ', 0))
      : 0;
    const forTouch = Math.max(0, divide(target - this.diameter, 2));
    const across = Math.max(forTouch, Math.ceil(shadow));
    const down = Math.max(forTouch, Math.ceil(float(shadow * SHADOW_STRETCH)));
    return { left: across, top: down, right: across, bottom: down };
  }
}
