import type { Attributes } from '../../core/attributes.js';
import type { Axis } from '../../core/axis.js';
import { type Alignment, alignmentOf, Gravity } from '../../core/gravity.js';
import { LayoutParams, type Margins } from '../../core/layout-params.js';

/** The framework's grid reads `android:` attributes, and the library's reads `app:` ones. */
export type GridNamespace = 'android' | 'app';

export function trackName(axis: Axis): 'column' | 'row' {
  return axis === 'horizontal' ? 'column' : 'row';
}

/** The attributes that speak of one axis. */
export function trackKeys(
  namespace: GridNamespace,
  axis: Axis,
): Record<'count' | 'orderPreserved' | 'index' | 'span' | 'weight', string> {
  const track = trackName(axis);
  return {
    count: `${namespace}:${track}Count`,
    orderPreserved: `${namespace}:${track}OrderPreserved`,
    index: `${namespace}:layout_${track}`,
    span: `${namespace}:layout_${track}Span`,
    weight: `${namespace}:layout_${track}Weight`,
  };
}

const KEYS = {
  android: {
    horizontal: trackKeys('android', 'horizontal'),
    vertical: trackKeys('android', 'vertical'),
  },
  app: { horizontal: trackKeys('app', 'horizontal'), vertical: trackKeys('app', 'vertical') },
};

const SIDE_KEYS = [
  ['left', 'android:layout_marginLeft'],
  ['top', 'android:layout_marginTop'],
  ['right', 'android:layout_marginRight'],
  ['bottom', 'android:layout_marginBottom'],
] as const;

/** Android's `GridLayout.UNDEFINED`, which a layout may spell out. */
export const UNDEFINED = -0x80000000;

/** An index or a count, if one is given. */
export function readDefined(attributes: Attributes, key: string): number | undefined {
  const value = attributes.integer(key, UNDEFINED);
  return value === UNDEFINED ? undefined : value;
}

/** What a child asks of the rows, or of the columns, exactly as written. */
export interface TrackSpec {
  readonly index: number | undefined;
  readonly span: number;
  readonly weight: number;
  readonly gravity: Alignment;
}

export class GridParams extends LayoutParams {
  readonly specs: Readonly<Record<Axis, TrackSpec>>;
  private readonly unsetSides: (keyof Margins)[] = [];

  constructor(attributes: Attributes, namespace: GridNamespace) {
    super(attributes, false);
    // A grid drops the relative bit, so `start` is `left` in either direction.
    const gravity = attributes.integer(`${namespace}:layout_gravity`, 0) & ~Gravity.RELATIVE;
    const read = (axis: Axis): TrackSpec => {
      const keys = KEYS[namespace][axis];
      return {
        index: readDefined(attributes, keys.index),
        span: attributes.integer(keys.span, 1),
        weight: attributes.float(keys.weight, 0),
        gravity: alignmentOf(gravity, axis, false),
      };
    };
    this.specs = { horizontal: read('horizontal'), vertical: read('vertical') };
    this.readGridMargins(attributes);
  }

  /** Gives a margin to the sides that have none. */
  applyDefaultMargin(margin: number): void {
    const isRelative = this.startMargin !== undefined || this.endMargin !== undefined;
    for (const side of this.unsetSides)
      if (!isRelative || side === 'top' || side === 'bottom') this.margins[side] = margin;
  }

  /** Unlike elsewhere, one side's margin beats `layout_margin`, and the two-sided ones are lost. */
  private readGridMargins(attributes: Attributes): void {
    const all = attributes.pixelSize('android:layout_margin', undefined);
    for (const [side, key] of SIDE_KEYS) {
      const margin = attributes.pixelSize(key, all);
      if (margin === undefined) this.unsetSides.push(side);
      else this.margins[side] = margin;
    }
    if (all !== undefined && all >= 0) return;
    this.startMargin = attributes.pixelSize('android:layout_marginStart', undefined);
    this.endMargin = attributes.pixelSize('android:layout_marginEnd', undefined);
  }
}
