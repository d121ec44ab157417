import {
  addEdges,
  type Drawable,
  edgesFrom,
  EMPTY_DRAWABLE,
  withTint,
} from '../../../resources/drawables/drawable.js';
import { divide } from '../../core/arithmetic.js';
import { type Box, boxAt, insetBox, lengthOf } from '../../core/axis.js';
import type { Canvas, Outline } from '../../core/canvas.js';
import { readPadding } from '../../core/padding.js';
import type { ViewInit } from '../../core/view.js';
import { Button } from '../text/button.js';
import { setState } from './control-state.js';
import { asRelative } from './relative-edges.js';
import {
  cornerRadii,
  drawShape,
  readShape,
  type Shape,
  withCornerSize,
} from './shape-appearance.js';
import { surfaceColor } from './surface.js';

/** The attributes whose drawable an icon's place clears, even where there is no icon. */
const RIVAL_DRAWABLES = {
  start: ['android:drawableStart', 'app:drawableStartCompat'],
  end: ['android:drawableEnd', 'app:drawableEndCompat'],
  top: ['android:drawableTop', 'app:drawableTopCompat'],
};

/** A button that paints its own shape inside its insets, unless it is given a background. */
export class MaterialButton extends Button {
  /** Set by a toggle group: the corners that touch a neighbour, in the order of a shape's. */
  joinedCorners: readonly boolean[] = [];
  protected readonly icon = this.attributes.drawable('app:icon');
  private readonly insets = edgesFrom((side) =>
    this.attributes.pixelOffset(`android:inset${side}`, 0),
  );
  private readonly iconGravity = this.attributes.enumName('app:iconGravity') ?? 'start';

  constructor(init: ViewInit) {
    super(init);
    const { attributes, rtl, icon, iconPlace } = this;
    const written = rtl ? readPadding(attributes, this.background, false) : this.padding;
    this.padding = asRelative(addEdges(written, this.insets), rtl);
    this.drawablePadding = attributes.pixelSize('app:iconPadding', 0);
    // The text view only keeps the icon's room, since the icon may follow the text.
    if (icon) this.drawables = { [this.iconSide]: { ...EMPTY_DRAWABLE, ...this.iconSize(icon) } };
    else if (RIVAL_DRAWABLES[iconPlace].some((key) => attributes.has(key))) this.drawables = {};
    if (attributes.boolean('android:checkable', false)) setState(this, 'checkable', true);
    // Android's state animator raises an enabled button by the elevation of its style.
    if (attributes.state.includes('enabled') && !attributes.has('android:elevation'))
      this.elevation = attributes.dimension('app:elevation', 0);
  }

  get strokeWidth(): number {
    return this.background ? 0 : this.attributes.pixelSize('app:strokeWidth', 0);
  }

  override get outline(): Outline | undefined {
    if (this.background) return super.outline;
    const box = insetBox(this.bounds, this.insets);
    return this.fillColor >>> 24 ? { box, radii: cornerRadii(this.shape, box) } : undefined;
  }

  override drawBackground(canvas: Canvas): void {
    if (this.background) {
      super.drawBackground(canvas);
      return;
    }
    drawShape(canvas, this.shape, insetBox(this.bounds, this.insets), {
      fill: surfaceColor(this, this.fillColor),
      stroke: { width: this.strokeWidth, color: this.attributes.color('app:strokeColor', 0) },
    });
  }

  override drawContent(canvas: Canvas): void {
    super.drawContent(canvas);
    if (!this.icon) return;
    const { attributes } = this;
    const tint = attributes.color('app:iconTint', undefined);
    const icon = withTint(this.icon, tint, attributes.enumName('app:iconTintMode'));
    canvas.drawable(icon, this.iconBox(icon));
  }

  protected get shape(): Shape {
    const radius = this.attributes.pixelSize('app:cornerRadius', undefined);
    return withCornerSize(readShape(this.attributes), radius).map((corner, index) =>
      this.joinedCorners[index] ? { size: 0 } : corner,
    );
  }

  private get fillColor(): number {
    return (
      this.attributes.color('android:backgroundTint', undefined) ??
      this.attributes.color('app:backgroundTint', 0)
    );
  }

  private get iconPlace(): keyof typeof RIVAL_DRAWABLES {
    if (/top/i.test(this.iconGravity)) return 'top';
    return /end/i.test(this.iconGravity) ? 'end' : 'start';
  }

  private get iconSide(): 'left' | 'top' | 'right' {
    const place = this.iconPlace;
    if (place === 'top') return place;
    return (place === 'start') === this.rtl ? 'right' : 'left';
  }

  private iconSize(icon: Drawable): { width: number; height: number } {
    const size = this.attributes.pixelSize('app:iconSize', 0);
    return { width: size || icon.width, height: size || icon.height };
  }

  /** Beside the room for the text or, under the `text…` gravities, beside the text itself. */
  private iconBox(icon: Drawable): Box {
    const { width, height } = this.iconSize(icon);
    const { drawablePadding: gap, iconSide } = this;
    const room = insetBox(this.bounds, this.compoundPadding);
    const followsText = this.iconGravity.startsWith('text');
    const lines = followsText ? (this.textFit?.lines ?? []) : [];
    const middleX = divide(room.left + room.right, 2);
    if (iconSide === 'top') {
      const textHeight = lines.length > 0 ? lines[lines.length - 1].bottom - lines[0].top : 0;
      const shift = followsText ? Math.max(0, (lengthOf(room, 'vertical') - textHeight) / 2) : 0;
      return boxAt(middleX - divide(width, 2), room.top + shift - gap - height, width, height);
    }
    const top = room.top + divide(lengthOf(room, 'vertical') - height, 2);
    const edges = lines.map((line) => line[iconSide]);
    if (edges.length === 0) edges.push(followsText ? middleX : room[iconSide]);
    const left = iconSide === 'left' ? Math.min(...edges) - gap - width : Math.max(...edges) + gap;
    return boxAt(left, top, width, height);
  }
}
