import {
  combineEdges,
  type Drawable,
  type Edges,
  NO_EDGES,
} from '../../../resources/drawables/drawable.js';
import { divide } from '../../core/arithmetic.js';
import { type Box, bothSides, boxAt, insetBox } from '../../core/axis.js';
import type { Canvas } from '../../core/canvas.js';
import { alignmentOf } from '../../core/gravity.js';
import type { MeasureSpec } from '../../core/measure-spec.js';
import type { ViewInit } from '../../core/view.js';
import { withStyle } from '../../text/fonts/typeface.js';
import { Label } from '../../text/label.js';
import { readTextAppearance } from '../../text/text-appearance.js';
import { CompoundButton } from './compound-button.js';
import { tinted } from './compound-drawables.js';

/** The words on the thumb. */
interface ThumbText {
  readonly shown: Label;
  readonly width: number;
  readonly color?: number;
}

/** A track and a thumb after the text: the framework's Switch, and SwitchCompat with its `app:` attributes. */
export class Switch extends CompoundButton {
  thumb?: Drawable;
  track?: Drawable;
  switchMinWidth: number;
  /** Whether the switch is at least two thumbs wide. */
  enforcesSwitchWidth = true;
  private readonly switchPadding: number;
  private readonly thumbText?: ThumbText;

  constructor(init: ViewInit) {
    super(init);
    const { attributes, isCompat } = this;
    const prefix = isCompat ? 'app' : 'android';
    this.thumb = tinted(attributes.drawable('android:thumb'), attributes, 'thumb', isCompat);
    this.track = tinted(attributes.drawable(`${prefix}:track`), attributes, 'track', isCompat);
    this.switchMinWidth = attributes.pixelSize(`${prefix}:switchMinWidth`, 0);
    this.switchPadding = attributes.pixelSize(`${prefix}:switchPadding`, 0);
    if (attributes.boolean(`${prefix}:showText`, true)) this.thumbText = this.readThumbText(prefix);
  }

  override get compoundPadding(): Edges {
    const padding = super.compoundPadding;
    const side = this.rtl ? 'left' : 'right';
    return {
      ...padding,
      [side]: padding[side] + this.switchWidth + (this.text === '' ? 0 : this.switchPadding),
    };
  }

  /** Where the track and the thumb are drawn. */
  get switchBoxes(): { readonly track: Box; readonly thumb: Box } {
    const { switchWidth, switchHeight, thumbWidth, contentBounds: room } = this;
    const trackPadding = this.track?.padding ?? NO_EDGES;
    const thumbPadding = this.thumb?.padding ?? NO_EDGES;
    const insets = this.thumb?.opticalInsets ?? NO_EDGES;
    const excess = combineEdges(insets, trackPadding, (inset, padding) =>
      Math.max(0, inset - padding),
    );
    const alignment = alignmentOf(this.gravity, 'vertical', false);
    const centered = divide(room.top + room.bottom, 2) - divide(switchHeight, 2);
    const top =
      alignment === 'center'
        ? centered
        : alignment === 'trailing'
          ? room.bottom - switchHeight
          : room.top;
    const whole = boxAt(
      this.rtl ? room.left : room.right - switchWidth,
      top,
      switchWidth,
      switchHeight,
    );
    const box = insetBox(whole, { ...excess, top: 0, bottom: 0 });
    const travel =
      switchWidth -
      thumbWidth -
      bothSides(trackPadding, 'horizontal') -
      bothSides(insets, 'horizontal');
    const thumbLeft = box.left + trackPadding.left + (this.isChecked === this.rtl ? 0 : travel);
    return {
      track: insetBox(box, excess),
      thumb: boxAt(
        thumbLeft - thumbPadding.left,
        top,
        thumbWidth + bothSides(thumbPadding, 'horizontal'),
        switchHeight,
      ),
    };
  }

  override drawContent(canvas: Canvas): void {
    super.drawContent(canvas);
    this.drawSwitch(canvas);
  }

  protected drawSwitch(canvas: Canvas): void {
    const { track, thumb } = this.switchBoxes;
    if (this.track) canvas.drawable(this.track, track);
    if (this.thumb) canvas.drawable(this.thumb, thumb);
    const [x, y] = [(thumb.left + thumb.right) / 2, (thumb.top + thumb.bottom) / 2];
    this.thumbText?.shown.drawCentered(canvas, x, y, this.thumbText.color ?? this.textColor);
  }

  /** The switch's height wins even over an exact one. */
  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    super.onMeasure(widthSpec, heightSpec);
    this.setMeasuredSize(this.measuredWidth, Math.max(this.measuredHeight, this.switchHeight));
  }

  private get thumbWidth(): number {
    const { thumb } = this;
    const own = thumb ? thumb.width - bothSides(thumb.padding ?? NO_EDGES, 'horizontal') : 0;
    return Math.max(own, this.thumbText?.width ?? 0);
  }

  private get switchWidth(): number {
    if (!this.enforcesSwitchWidth) return this.switchMinWidth;
    const ends = combineEdges(
      this.track?.padding ?? NO_EDGES,
      this.thumb?.opticalInsets ?? NO_EDGES,
      Math.max,
    );
    return Math.max(this.switchMinWidth, 2 * this.thumbWidth + bothSides(ends, 'horizontal'));
  }

  private get switchHeight(): number {
    return Math.max(this.track?.height ?? 0, this.thumb?.height ?? 0);
  }

  private readThumbText(prefix: string): ThumbText {
    const { attributes, context, isCompat } = this;
    const style = attributes.reference(`${prefix}:switchTextAppearance`);
    const source = style ? attributes.ofStyle(style) : context.attributesOf({});
    // The thumb's text takes no family or letter spacing from its appearance.
    const plain = readTextAppearance([], context);
    const { size, allCaps } = readTextAppearance([source], context, { isCompat });
    const typeface = withStyle(plain.typeface, source.integer('android:textStyle', 0));
    const [on, off] = ['android:textOn', 'android:textOff'].map(
      (key) =>
        new Label(attributes.string(key) ?? '', { ...plain, typeface, size, allCaps }, context),
    );
    return {
      shown: this.isChecked ? on : off,
      width:
        Math.ceil(Math.max(on.width, off.width)) +
        2 * attributes.pixelSize(`${prefix}:thumbTextPadding`, 0),
      color: source.color('android:textColor', undefined),
    };
  }
}
