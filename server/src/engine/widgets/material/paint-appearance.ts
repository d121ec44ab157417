import type { Attributes } from '../../core/attributes.js';
import type { Context } from '../../core/context.js';
import { readTextAppearance, type TextAppearance } from '../../text/text-appearance.js';

/**
 * `base` under the text appearance that `key` names, as Material puts it straight on a paint:
 * the size is not rounded, and only the font, the size and the letter spacing count.
 */
export function paintAppearance(
  attributes: Attributes,
  key: string,
  base: TextAppearance,
  context: Context,
): TextAppearance {
  const style = attributes.reference(key);
  if (!style) return base;
  const source = attributes.ofStyle(style);
  return {
    ...base,
    typeface: readTextAppearance([source], context, { isCompat: true }).typeface,
    size: source.dimension('android:textSize', base.size),
    letterSpacing: source.float('android:letterSpacing', base.letterSpacing),
  };
}
