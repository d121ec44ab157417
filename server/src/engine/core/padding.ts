import {
  addEdges,
  type Drawable,
  type Edges,
  NO_EDGES,
} from '../../resources/drawables/drawable.js';
import type { Attributes } from './attributes.js';

const SCROLLBAR_INSET = 0x01000000;
const HORIZONTAL_SCROLLBAR = 0x100;
const VERTICAL_SCROLLBAR = 0x200;

function firstNotNegative(
  first: number,
  second: number,
  third: number | undefined,
): number | undefined {
  if (first >= 0) return first;
  if (second >= 0) return second;
  return third !== undefined && third >= 0 ? third : undefined;
}

/** A scrollbar with an inset style takes its room from the padding. */
function scrollbarInsets(attributes: Attributes, rtl: boolean): Edges | undefined {
  if ((attributes.integer('android:scrollbarStyle', 0) & SCROLLBAR_INSET) === 0) return undefined;
  const scrollbars = attributes.integer('android:scrollbars', 0);
  const thickness = (direction: string, size: 'width' | 'height'): number => {
    const bar =
      attributes.drawable(`android:scrollbarTrack${direction}`) ??
      attributes.drawable(`android:scrollbarThumb${direction}`);
    return bar && bar[size] > 0 ? bar[size] : attributes.pixelSize('android:scrollbarSize', 0);
  };
  const side = scrollbars & VERTICAL_SCROLLBAR ? thickness('Vertical', 'width') : 0;
  const bottom = scrollbars & HORIZONTAL_SCROLLBAR ? thickness('Horizontal', 'height') : 0;
  return { left: rtl ? side : 0, top: 0, right: rtl ? 0 : side, bottom };
}

/**
 * A view's padding: `paddingStart` and `paddingEnd` beat `padding`, which beats the horizontal
 * and vertical ones, which beat single sides, which beat the background's.
 */
export function readPadding(
  attributes: Attributes,
  background: Drawable | undefined,
  rtl: boolean,
): Edges {
  const all = attributes.pixelSize('android:padding', -1);
  const horizontal = attributes.pixelSize('android:paddingHorizontal', -1);
  const vertical = attributes.pixelSize('android:paddingVertical', -1);
  const start = attributes.pixelSize('android:paddingStart', undefined);
  const end = attributes.pixelSize('android:paddingEnd', undefined);
  const own = background?.padding;
  const inherited =
    own && rtl && background.autoMirrored
      ? { ...own, left: own.right, right: own.left }
      : (own ?? NO_EDGES);
  // Beside a start or end padding, a padded background overrules paddingLeft and paddingRight.
  const sidesCount = !own || (start === undefined && end === undefined);
  const side = (key: string, fallback: number): number => {
    const single = attributes.pixelSize(key, undefined);
    return firstNotNegative(all, horizontal, sidesCount ? single : undefined) ?? fallback;
  };
  const left = side('android:paddingLeft', inherited.left);
  const right = side('android:paddingRight', inherited.right);
  const padding = {
    left: (rtl ? end : start) ?? left,
    top:
      firstNotNegative(all, vertical, attributes.pixelSize('android:paddingTop', undefined)) ??
      inherited.top,
    right: (rtl ? start : end) ?? right,
    bottom:
      firstNotNegative(all, vertical, attributes.pixelSize('android:paddingBottom', undefined)) ??
      inherited.bottom,
  };
  const insets = scrollbarInsets(attributes, rtl);
  return insets ? addEdges(padding, insets) : padding;
}
