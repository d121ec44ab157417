import { type Drawable, type Edges, withTint } from '../../../resources/drawables/drawable.js';
import { divide } from '../../core/arithmetic.js';
import type { Attributes } from '../../core/attributes.js';
import { type Box, boxAt } from '../../core/axis.js';
import type { Canvas } from '../../core/canvas.js';

/** The drawables around a text view's text, with start and end already turned into sides. */
export interface CompoundDrawables {
  left?: Drawable;
  top?: Drawable;
  right?: Drawable;
  bottom?: Drawable;
}

/** The drawable under a tint from `android:<name>Tint` or, in an AppCompat view, `app:<name>Tint`. */
export function tinted(
  drawable: Drawable | undefined,
  attributes: Attributes,
  name: string,
  isCompat: boolean,
): Drawable | undefined {
  if (!drawable) return undefined;
  const prefix = isCompat && attributes.has(`app:${name}Tint`) ? 'app' : 'android';
  const color = attributes.color(`${prefix}:${name}Tint`, undefined);
  return withTint(drawable, color, attributes.enumName(`${prefix}:${name}TintMode`));
}

const KEYS = ['Left', 'Top', 'Right', 'Bottom', 'Start', 'End'].map((side) => [
  `android:drawable${side}`,
  `app:drawable${side}Compat`,
]);

/** Either of a start and an end drawable discards both the left and the right one. */
export function readCompoundDrawables(
  attributes: Attributes,
  rtl: boolean,
  isCompat: boolean,
): CompoundDrawables {
  const [left, top, right, bottom, start, end] = KEYS.map(([key, compatKey]) => {
    const own = attributes.drawable(key);
    return tinted(
      (isCompat ? attributes.drawable(compatKey) : undefined) ?? own,
      attributes,
      'drawable',
      isCompat,
    );
  });
  if (!start && !end) return { left, top, right, bottom };
  return { left: rtl ? end : start, top, right: rtl ? start : end, bottom };
}

export function paddingWith(
  { left, top, right, bottom }: CompoundDrawables,
  padding: Edges,
  gap: number,
): Edges {
  return {
    left: padding.left + (left ? left.width + gap : 0),
    top: padding.top + (top ? top.height + gap : 0),
    right: padding.right + (right ? right.width + gap : 0),
    bottom: padding.bottom + (bottom ? bottom.height + gap : 0),
  };
}

/** Each lies against an edge of `outer`, centred on the text's box, `inner`. */
export function drawCompoundDrawables(
  canvas: Canvas,
  { left, top, right, bottom }: CompoundDrawables,
  outer: Box,
  inner: Box,
): void {
  const x = ({ width }: Drawable): number =>
    inner.left + divide(inner.right - inner.left - width, 2);
  const y = ({ height }: Drawable): number =>
    inner.top + divide(inner.bottom - inner.top - height, 2);
  const draw = (drawable: Drawable, atX: number, atY: number): void => {
    if (drawable.width > 0 && drawable.height > 0)
      canvas.drawable(drawable, boxAt(atX, atY, drawable.width, drawable.height));
  };
  if (left) draw(left, outer.left, y(left));
  if (right) draw(right, outer.right - right.width, y(right));
  if (top) draw(top, x(top), outer.top);
  if (bottom) draw(bottom, x(bottom), outer.bottom - bottom.height);
}
