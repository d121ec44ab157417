import { clamp, divide } from '../../core/arithmetic.js';
import { bothSides, boxAt } from '../../core/axis.js';
import type { Canvas } from '../../core/canvas.js';
import { defaultSize, type MeasureSpec } from '../../core/measure-spec.js';
import { View } from '../../core/view.js';
import { libraryDimension, libraryPixelSize } from './library-figures.js';

/** The line that the thumbs run on, from the lowest value to the highest. */
interface Track {
  readonly start: number;
  readonly length: number;
  readonly middle: number;
}

/** Slider and RangeSlider. Whatever height they are offered, they take their own. */
export class Slider extends View {
  private readonly trackHeight = this.attributes.pixelSize('app:trackHeight', 0);

  /** Its style enforces no theme, but its label cannot be made without Material's colours. */
  override onFinishInflate(): void {
    const { theme } = this.attributes;
    if (theme.item('app:colorPrimary') && !theme.item('app:colorOnBackground'))
      this.attributes.report({ kind: 'themeRequired', family: 'MaterialComponents' });
  }

  override drawContent(canvas: Canvas): void {
    const margin = this.sideMargin();
    const track = {
      start: margin,
      length: Math.max(0, this.width - 2 * margin),
      middle: divide(this.controlHeight(), 2) + this.labelHeight(),
    };
    const thumbs = this.thumbShares().map((share) => track.start + share * track.length);
    canvas.group({ matrix: this.rtl ? [-1, 0, 0, 1, this.width, 0] : undefined }, () => {
      this.drawTrack(canvas, track, thumbs);
      this.drawTicks(canvas, track, thumbs);
      const [width, height] = [this.thumbSize('Width'), this.thumbSize('Height')];
      const fill = this.attributes.color('app:thumbColor', 0);
      for (const x of thumbs) {
        const box = boxAt(x - width / 2, track.middle - height / 2, width, height);
        canvas.rect(box, { fill }, width / 2);
      }
    });
  }

  protected override onMeasure(widthSpec: MeasureSpec): void {
    this.setMeasuredSize(
      defaultSize(this.suggestedMinimum('horizontal'), widthSpec),
      this.controlHeight() + this.labelHeight(),
    );
  }

  private thumbSize(side: 'Width' | 'Height'): number {
    const radius = this.attributes.pixelSize('app:thumbRadius', 0);
    return this.attributes.pixelSize(`app:thumb${side}`, 2 * radius);
  }

  private controlHeight(): number {
    return Math.max(
      libraryPixelSize(this.context, 'mtrl_slider_widget_height'),
      Math.max(this.trackHeight, this.thumbSize('Height')) + bothSides(this.padding, 'vertical'),
    );
  }

  /** The room kept above the track for the value's label. */
  private labelHeight(): number {
    const behavior = this.attributes.enumName('app:labelBehavior');
    const style = this.attributes.reference('app:labelStyle');
    if (!style || (behavior !== 'withinBounds' && behavior !== 'visible')) return 0;
    const label = this.attributes.ofStyle(style);
    const appearance = label.reference('android:textAppearance');
    const textSize = appearance ? label.ofStyle(appearance).dimension('android:textSize', 0) : 0;
    return Math.trunc(Math.max(textSize, label.pixelSize('android:minHeight', 0)));
  }

  /** A thumb or a track larger than the usual one pushes the track's ends inward. */
  private sideMargin(): number {
    const { context } = this;
    const growth = Math.max(
      0,
      divide(this.thumbSize('Width'), 2) - libraryPixelSize(context, 'mtrl_slider_thumb_radius'),
      divide(this.trackHeight - libraryPixelSize(context, 'mtrl_slider_track_height'), 2),
    );
    return Math.trunc(libraryDimension(context, 'mtrl_slider_track_side_padding')) + growth;
  }

  private range(): { from: number; span: number } {
    const from = this.attributes.float('android:valueFrom', 0);
    return { from, span: this.attributes.float('android:valueTo', 1) - from };
  }

  /** How far along the track each thumb is, from 0 to 1, in order. */
  private thumbShares(): number[] {
    const { from, span } = this.range();
    const values = this.isA('com.google.android.material.slider.RangeSlider')
      ? this.attributes
          .array('app:values')
          ?.map((value) =>
            'amount' in value ? value.amount : value.kind === 'string' ? Number(value.text) : from,
          )
      : [this.attributes.float('android:value', from)];
    return (values?.length ? values : [from])
      .map((value) => clamp((value - from) / span || 0, 0, 1))
      .sort((a, b) => a - b);
  }

  private partColor(part: 'track' | 'tick', isActive: boolean): number {
    return (
      this.attributes.color(`app:${part}Color`, undefined) ??
      this.attributes.color(`app:${part}Color${isActive ? 'Active' : 'Inactive'}`, 0)
    );
  }

  /** One piece between each pair of thumbs, and one to either end. */
  private drawTrack(canvas: Canvas, { start, length, middle }: Track, thumbs: number[]): void {
    const half = this.trackHeight / 2;
    const gap = this.attributes.pixelSize('app:thumbTrackGapSize', 0);
    const inner = this.attributes.pixelSize('app:trackInsideCornerSize', 0);
    for (let piece = 0; piece <= thumbs.length; piece++) {
      const [isFirst, isLast] = [piece === 0, piece === thumbs.length];
      const left = isFirst ? start - half : thumbs[piece - 1] + gap;
      const right = isLast ? start + length + half : thumbs[piece] - gap;
      if (right - left <= (isFirst || isLast ? half : 0)) continue;
      const [before, after] = [isFirst ? half : inner, isLast ? half : inner];
      canvas.rect(
        { left, top: middle - half, right, bottom: middle + half },
        { fill: this.partColor('track', !isLast && (!isFirst || thumbs.length === 1)) },
        [before, after, after, before],
      );
    }
  }

  /** A dot for each step, as many as fit, or else one where the track stops. */
  private drawTicks(canvas: Canvas, { start, length, middle }: Track, thumbs: number[]): void {
    const { attributes, context } = this;
    const stopRadius = attributes.pixelSize('app:trackStopIndicatorSize', 0) / 2;
    const [activeFrom, activeTo] = [thumbs.length > 1 ? thumbs[0] : start, Math.max(...thumbs)];
    const dot = (x: number, radius: number, fill: number): void =>
      canvas.oval(boxAt(x - radius, middle - radius, 2 * radius, 2 * radius), { fill });
    const step = attributes.float('android:stepSize', 0);
    if (step > 0 && attributes.boolean('app:tickVisible', true)) {
      const spacing = libraryPixelSize(context, 'mtrl_slider_tick_min_spacing') || 1;
      const steps = Math.min(Math.round(this.range().span / step), divide(length, spacing));
      const radius = attributes.pixelSize('app:tickRadiusActive', stopRadius);
      for (let index = 0; steps > 0 && index <= steps; index++) {
        const x = start + (length * index) / steps;
        dot(x, radius, this.partColor('tick', x >= activeFrom && x <= activeTo));
      }
    }
    for (const x of [start, start + length])
      if (stopRadius > 0 && (x < activeFrom || x > activeTo))
        dot(x, stopRadius, this.partColor('track', true));
  }
}
