import type { Edges } from '../../../resources/drawables/drawable.js';
import { readPadding } from '../../core/padding.js';
import { fontMetrics } from '../../text/text-style.js';
import type { TextView } from './text-view.js';

/** The padding after `firstBaselineToTopHeight` and `lastBaselineToBottomHeight`. */
export function paddingForBaselines(view: TextView): Edges {
  const { attributes, includesFontPadding, padding } = view;
  const read = (name: string): number =>
    (view.isCompat ? attributes.pixelSize(`app:${name}`, undefined) : undefined) ??
    attributes.pixelSize(`android:${name}`, -1);
  const [first, last] = [read('firstBaselineToTopHeight'), read('lastBaselineToBottomHeight')];
  if (first < 0 && last < 0) return padding;
  const metrics = fontMetrics(view.appearance);
  const top = first - (includesFontPadding ? metrics.top : metrics.ascent);
  const bottom = last - (includesFontPadding ? metrics.bottom : metrics.descent);
  if (top <= 0 && bottom <= 0) return padding;
  // Android fixes all four sides here, before the view knows its direction.
  const fixed = readPadding(attributes, view.background, false);
  return { ...fixed, top: top > 0 ? top : fixed.top, bottom: bottom > 0 ? bottom : fixed.bottom };
}
