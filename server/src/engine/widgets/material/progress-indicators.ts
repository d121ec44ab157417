import { scaleAlpha } from '../../../resources/colors.js';
import { clamp } from '../../core/arithmetic.js';
import { bothSides, boxAt } from '../../core/axis.js';
import type { Canvas } from '../../core/canvas.js';
import { defaultSize, type MeasureSpec } from '../../core/measure-spec.js';
import { View } from '../../core/view.js';
import { libraryPixelSize } from './library-figures.js';
import { themeColor } from './surface.js';

/** The stretch that an indeterminate indicator covers in a still picture. */
const INDETERMINATE_SPAN = [0.1, 0.7] as const;

abstract class ProgressIndicator extends View {
  protected readonly thickness = this.figure('app:trackThickness', 'mtrl_progress_track_thickness');

  protected get isIndeterminate(): boolean {
    return this.attributes.boolean('android:indeterminate', false);
  }

  /** Where the coloured part starts and ends, from 0 to 1. */
  protected get span(): readonly [number, number] {
    if (this.isIndeterminate) return INDETERMINATE_SPAN;
    const max = this.attributes.integer('android:max', 100);
    return [0, clamp(this.attributes.integer('android:progress', 0) / max || 0, 0, 1)];
  }

  protected get colors(): { indicator: number; track: number } {
    const { attributes } = this;
    const key = 'app:indicatorColor';
    const value = attributes.value(key);
    const isArray = value?.kind === 'resource' && value.reference.type === 'array';
    const first = isArray ? attributes.array(key)?.at(0) : undefined;
    const own = isArray ? undefined : attributes.color(key, undefined);
    const indicator =
      first?.kind === 'color'
        ? first.amount
        : (own ?? themeColor(this.context, 'app:colorPrimary'));
    const faded = scaleAlpha(indicator, attributes.float('android:disabledAlpha', 0.2));
    return { indicator, track: attributes.color('app:trackColor', faded) };
  }

  protected get cornerRadius(): number {
    return Math.min(this.attributes.pixelSize('app:trackCornerRadius', 0), this.thickness / 2);
  }

  /** The clear room between the coloured part and the track. */
  protected get gap(): number {
    return this.span[1] > 0 ? this.attributes.pixelSize('app:indicatorTrackGapSize', 0) : 0;
  }

  protected figure(key: string, defaultDimension: string): number {
    return (
      this.attributes.pixelSize(key, undefined) ?? libraryPixelSize(this.context, defaultDimension)
    );
  }
}

/** As high as its track, whatever height it is given. */
export class LinearProgressIndicator extends ProgressIndicator {
  override drawContent(canvas: Canvas): void {
    const { left, top, right, bottom } = this.contentBounds;
    const { thickness, gap, colors } = this;
    const y = (top + bottom - thickness) / 2;
    const bar = (from: number, to: number, fill: number): void => {
      if (to > from) canvas.rect(boxAt(from, y, to - from, thickness), { fill }, this.cornerRadius);
    };
    const [from, to] = this.span.map((share) => left + share * (right - left));
    const stop = Math.min(thickness, this.attributes.pixelSize('app:trackStopIndicatorSize', 0));
    const matrix = this.runsLeftward ? [-1, 0, 0, 1, left + right, 0] : undefined;
    canvas.group({ matrix }, () => {
      if (gap === 0) bar(left, right, colors.track);
      else {
        bar(left, from - gap, colors.track);
        bar(to + gap, right, colors.track);
      }
      bar(from, to, colors.indicator);
      if (stop === 0 || this.isIndeterminate) return;
      const inset = (thickness - stop) / 2;
      const dot = boxAt(right - stop - inset, y + inset, stop, stop);
      canvas.rect(dot, { fill: colors.indicator }, this.cornerRadius);
    });
  }

  protected override onMeasure(widthSpec: MeasureSpec): void {
    this.setMeasuredSize(
      defaultSize(this.suggestedMinimum('horizontal'), widthSpec),
      this.thickness + bothSides(this.padding, 'vertical'),
    );
  }

  private get runsLeftward(): boolean {
    const direction = this.attributes.enumName('app:indicatorDirectionLinear');
    return direction === 'rightToLeft' || direction === (this.rtl ? 'startToEnd' : 'endToStart');
  }
}

/** As large as its ring, whatever size it is given. */
export class CircularProgressIndicator extends ProgressIndicator {
  private readonly diameter = Math.max(
    this.figure('app:indicatorSize', 'mtrl_progress_circular_size_medium'),
    2 * this.thickness,
  );

  override drawContent(canvas: Canvas): void {
    const { left, top, right, bottom } = this.contentBounds;
    const { thickness, colors } = this;
    const radius = (this.diameter - thickness) / 2;
    if (radius <= 0) return;
    const round = this.cornerRadius > 0;
    const point = (turns: number): string =>
      `${radius * Math.sin(2 * Math.PI * turns)} ${-radius * Math.cos(2 * Math.PI * turns)}`;
    // Two halves, since one SVG arc cannot close a circle.
    const arc = (from: number, to: number, color: number): void => {
      const bend = `A${radius} ${radius} 0 0 1 `;
      const data = `M${point(from)}${bend}${point((from + to) / 2)}${bend}${point(to)}`;
      if (to > from) canvas.path(data, { stroke: { width: thickness, color }, round });
    };
    const [from, to] = this.span;
    const gap = this.gap && (this.gap + (round ? thickness : 0)) / (2 * Math.PI * radius);
    const direction = this.attributes.enumName('app:indicatorDirectionCircular');
    const scaleX = ((direction === 'counterclockwise' ? -1 : 1) * (right - left)) / this.size;
    const matrix = [
      scaleX,
      0,
      0,
      (bottom - top) / this.size,
      (left + right) / 2,
      (top + bottom) / 2,
    ];
    canvas.group({ matrix }, () => {
      arc(to + gap, 1 + from - gap, colors.track);
      arc(from, to, colors.indicator);
    });
  }

  protected override onMeasure(): void {
    this.setMeasuredSize(
      this.size + bothSides(this.padding, 'horizontal'),
      this.size + bothSides(this.padding, 'vertical'),
    );
  }

  private get size(): number {
    const inset = this.figure('app:indicatorInset', 'mtrl_progress_circular_inset_medium');
    return this.diameter + 2 * inset;
  }
}
