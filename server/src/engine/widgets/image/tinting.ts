import { type Drawable, withTint } from '../../../resources/drawables/drawable.js';
import type { Attributes } from '../../core/attributes.js';

/** Applies the tint attribute `key` and its `…Mode`, if the view has it. */
export function tintedBy<T extends Drawable | undefined>(
  drawable: T,
  attributes: Attributes,
  key?: string,
  defaultMode?: string,
): T {
  const color = drawable && key !== undefined ? attributes.color(key, undefined) : undefined;
  if (color === undefined) return drawable;
  return withTint(drawable, color, attributes.enumName(`${key}Mode`) ?? defaultMode);
}
