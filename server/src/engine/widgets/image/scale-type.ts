import type { Drawable } from '../../../resources/drawables/drawable.js';
import { type Box, boxAt, lengthOf } from '../../core/axis.js';

/** In the order of the `android:scaleType` enum. */
export const SCALE_TYPES = [
  'matrix',
  'fitXY',
  'fitStart',
  'fitCenter',
  'fitEnd',
  'center',
  'centerCrop',
  'centerInside',
] as const;

export type ScaleType = (typeof SCALE_TYPES)[number];

/** How much of the spare room goes before the image, where that is not half. */
const LEADING_SHARES: Partial<Record<ScaleType, number>> = { matrix: 0, fitStart: 0, fitEnd: 1 };

function scaleFor(type: ScaleType, across: number, down: number): number {
  if (type === 'matrix' || type === 'center') return 1;
  if (type === 'centerCrop') return Math.max(across, down);
  return Math.min(across, down, type === 'centerInside' ? 1 : Infinity);
}

/** Where an image lands in `room`, and by how much it is enlarged to get there. */
export function placeImage(
  { width, height }: Drawable,
  type: ScaleType,
  room: Box,
): { box: Box; scale: number } {
  if (type === 'fitXY' || width <= 0 || height <= 0) return { box: room, scale: 1 };
  const [roomWidth, roomHeight] = [lengthOf(room, 'horizontal'), lengthOf(room, 'vertical')];
  const scale = Math.max(0, scaleFor(type, roomWidth / width, roomHeight / height));
  const offset = (spare: number): number => {
    const exact = spare * (LEADING_SHARES[type] ?? 0.5);
    return type.startsWith('center') ? Math.round(exact) : exact;
  };
  const left = room.left + offset(roomWidth - width * scale);
  const top = room.top + offset(roomHeight - height * scale);
  return { box: boxAt(left, top, width * scale, height * scale), scale };
}
