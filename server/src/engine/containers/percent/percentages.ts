import { float, toInt } from '../../core/arithmetic.js';
import { AXES, type Axis, bothSides, sizeName } from '../../core/axis.js';
import type { LayoutParams } from '../../core/layout-params.js';
import { MEASURED_STATE_TOO_SMALL, specSize, WRAP_CONTENT } from '../../core/measure-spec.js';
import type { Child } from '../../core/view-group.js';
import type { View } from '../../core/view.js';

type Side = 'left' | 'top' | 'right' | 'bottom' | 'start' | 'end';

/** One percentage, and what it came to in the latest measure. */
export interface Share {
  readonly key: string;
  readonly axis: Axis;
  readonly fraction: number;
  pixels: number;
}

export const ASPECT_RATIO = 'app:layout_aspectRatio';

const MARGIN_KEYS: readonly (readonly [Side, Axis, string])[] = [
  ['left', 'horizontal', 'app:layout_marginLeftPercent'],
  ['top', 'vertical', 'app:layout_marginTopPercent'],
  ['right', 'horizontal', 'app:layout_marginRightPercent'],
  ['bottom', 'vertical', 'app:layout_marginBottomPercent'],
  ['start', 'horizontal', 'app:layout_marginStartPercent'],
  ['end', 'horizontal', 'app:layout_marginEndPercent'],
];

/** A child's percent attributes, which become its sizes and margins before each measure. */
export class Percentages {
  readonly sizes: Readonly<Record<Axis, Share | undefined>>;
  readonly margins = new Map<Side, Share>();
  /** Width over height. The library takes an absent ratio for zero, and still divides by it. */
  readonly aspectRatio: number;
  /** `layout_width` and `layout_height` as written, or zero. */
  readonly ownSizes: Readonly<Record<Axis, number>>;
  /** The axes on which the percentage proved too small, so that the child wraps its content. */
  outgrown: readonly Axis[] = [];

  constructor(private readonly params: LayoutParams) {
    const { attributes } = params;
    const read = (key: string, axis: Axis): Share | undefined => {
      const fraction = attributes.fraction(key, -1);
      return fraction < 0 ? undefined : { key, axis, fraction, pixels: 0 };
    };
    this.sizes = {
      horizontal: read('app:layout_widthPercent', 'horizontal'),
      vertical: read('app:layout_heightPercent', 'vertical'),
    };
    for (const [side, axis, key] of MARGIN_KEYS) {
      const isRelative = side === 'start' || side === 'end';
      const general = isRelative ? undefined : read('app:layout_marginPercent', axis);
      const share = read(key, axis) ?? general;
      if (share) this.margins.set(side, share);
    }
    this.aspectRatio = attributes.fraction(ASPECT_RATIO, 0);
    this.ownSizes = {
      horizontal: params.hasWidth ? params.width : 0,
      vertical: params.hasHeight ? params.height : 0,
    };
  }

  /** Whether the size on an axis is left for the aspect ratio to decide. */
  isOpen(axis: Axis): boolean {
    return this.ownSizes[axis] === 0 && !this.sizes[axis];
  }

  /** The percent margins that count on an axis: one for the start or the end discards left and right. */
  marginsOn(axis: Axis): Share[] {
    const horizontal: Side[] = this.hasRelativeMargins ? ['start', 'end'] : ['left', 'right'];
    const sides: Side[] = axis === 'horizontal' ? horizontal : ['top', 'bottom'];
    return sides.flatMap((side) => this.margins.get(side) ?? []);
  }

  apply(bases: Readonly<Record<Axis, number>>, rtl: boolean): void {
    const { params, sizes, aspectRatio } = this;
    const resolve = (share: Share): number =>
      (share.pixels = round(float(bases[share.axis]) * share.fraction));
    for (const axis of AXES)
      params[sizeName(axis)] = sizes[axis] ? resolve(sizes[axis]) : this.ownSizes[axis];
    if (aspectRatio >= 0 && this.isOpen('horizontal'))
      params.width = round(params.height * aspectRatio);
    if (aspectRatio >= 0 && this.isOpen('vertical'))
      params.height = round(params.width / aspectRatio);
    for (const [side, share] of this.margins) {
      if (side === 'start' || side === 'end') params[`${side}Margin`] = resolve(share);
      else params.margins[side] = resolve(share);
    }
    if (this.hasRelativeMargins) params.resolveDirection(rtl);
    this.outgrown = [];
  }

  /** `wrap_content` beside a percentage lets a measured child grow past it. Returns whether it will. */
  wrapIfTooSmall(child: View): boolean {
    this.outgrown = AXES.filter(
      (axis) =>
        this.sizes[axis] &&
        this.ownSizes[axis] === WRAP_CONTENT &&
        child.measuredState(axis) === MEASURED_STATE_TOO_SMALL,
    );
    for (const axis of this.outgrown) this.params[sizeName(axis)] = WRAP_CONTENT;
    return this.outgrown.length > 0;
  }

  private get hasRelativeMargins(): boolean {
    return this.margins.has('start') || this.margins.has('end');
  }
}

export type PercentChild = Child<LayoutParams & { readonly percentages: Percentages }>;

/** What a layout's percentages are taken of: the size in its spec, in any mode, less its padding. */
export function percentBase(layout: View, axis: Axis): number {
  return specSize(layout.spec(axis)) - bothSides(layout.padding, axis);
}

export function measureWithPercentages(
  layout: View,
  children: readonly PercentChild[],
  measure: () => void,
): void {
  const bases = {
    horizontal: percentBase(layout, 'horizontal'),
    vertical: percentBase(layout, 'vertical'),
  };
  for (const child of children) child.params.percentages.apply(bases, child.rtl);
  layout.context.run.heedsTooSmall = true;
  measure();
  const outgrown = children.filter((child) => child.params.percentages.wrapIfTooSmall(child));
  if (outgrown.length > 0) measure();
}

function round(value: number): number {
  return toInt(Math.round(float(value)));
}
