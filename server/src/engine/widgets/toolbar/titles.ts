import type { Attributes } from '../../core/attributes.js';
import { type Box, lengthOf } from '../../core/axis.js';
import type { Alignment } from '../../core/gravity.js';
import type { ViewGroup } from '../../core/view-group.js';
import type { View } from '../../core/view.js';
import { addPart, forwarded, literal } from '../parts.js';
import { centerBetween, type Shelf, type Side } from './shelf.js';

/** Adds the view for a toolbar's `title` or `subtitle`, if it has that text. */
export function addTitle(toolbar: ViewGroup, key: string): View | undefined {
  const { attributes } = toolbar;
  const text = attributes.string(key);
  if (!text) return undefined;
  return addPart(toolbar, 'TextView', {
    'android:text': literal(text),
    'android:singleLine': 'true',
    'android:ellipsize': 'end',
    ...forwarded(attributes, {
      'android:textAppearance': `${key}TextAppearance`,
      'android:textColor': `${key}TextColor`,
    }),
  });
}

export function readTitleMargins(attributes: Attributes, namespace: string, rtl: boolean): Box {
  const key = `${namespace}:titleMargin`;
  const all = attributes.pixelOffset(`${key}s`, attributes.pixelOffset(key, 0));
  const read = (side: string): number => {
    const own = attributes.pixelOffset(key + side, -1);
    return own >= 0 ? own : all;
  };
  const [start, end] = [read('Start'), read('End')];
  return {
    left: rtl ? end : start,
    top: read('Top'),
    right: rtl ? start : end,
    bottom: read('Bottom'),
  };
}

/** Where the title and the subtitle below it begin. */
export function titlesTop(
  titles: readonly View[],
  margins: Box,
  room: Box,
  alignment: Alignment,
): number {
  const height = titles.reduce((sum, title) => sum + title.measuredHeight, 0);
  if (alignment === 'leading') return room.top + margins.top;
  if (alignment === 'trailing') return room.bottom - margins.bottom - height;
  return room.top + centerBetween(lengthOf(room, 'vertical'), height, margins);
}

/** Stacks the titles at one end of the shelf. */
export function putTitles(
  shelf: Shelf,
  side: Side,
  titles: readonly View[],
  margins: Box,
  firstTop: number,
): void {
  shelf.take(side, shelf.slack.absorb(side, margins[side]));
  let top = firstTop;
  for (const title of titles) {
    title.layoutAt(side === 'left' ? shelf.left : shelf.right - title.measuredWidth, top);
    top += title.measuredHeight;
  }
}
