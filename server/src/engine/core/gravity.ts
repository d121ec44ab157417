import { divide } from './arithmetic.js';
import { type Axis, type Box, boxAt, leading, trailing } from './axis.js';

export const Gravity = {
  UNSPECIFIED: -1,
  NONE: 0,
  CENTER_HORIZONTAL: 0x01,
  LEFT: 0x03,
  RIGHT: 0x05,
  FILL_HORIZONTAL: 0x07,
  CENTER_VERTICAL: 0x10,
  TOP: 0x30,
  BOTTOM: 0x50,
  FILL_VERTICAL: 0x70,
  CENTER: 0x11,
  FILL: 0x77,
  RELATIVE: 0x800000,
  START: 0x800003,
  END: 0x800005,
  HORIZONTAL_MASK: 0x07,
  RELATIVE_HORIZONTAL_MASK: 0x800007,
  VERTICAL_MASK: 0x70,
} as const;

/** Where a gravity puts things on one axis. `leading` is left or top, in either direction. */
export type Alignment = 'none' | 'leading' | 'center' | 'trailing' | 'fill';

const ALIGNMENTS: readonly Alignment[] = [
  'none',
  'center',
  'none',
  'leading',
  'none',
  'trailing',
  'none',
  'fill',
];

/** Turns `start` and `end` into `left` and `right`. */
export function absoluteGravity(gravity: number, rtl: boolean): number {
  if ((gravity & Gravity.RELATIVE) === 0) return gravity;
  // `start` is tested first, so `start|end` and `start|fill_horizontal` lose their left bits only.
  const isStart = (gravity & Gravity.START) === Gravity.START;
  if (!isStart && (gravity & Gravity.END) !== Gravity.END) return gravity & ~Gravity.RELATIVE;
  return (
    (gravity & ~(isStart ? Gravity.START : Gravity.END)) |
    (isStart === rtl ? Gravity.RIGHT : Gravity.LEFT)
  );
}

export function alignmentOf(gravity: number, axis: Axis, rtl: boolean): Alignment {
  return ALIGNMENTS[(axis === 'horizontal' ? absoluteGravity(gravity, rtl) : gravity >> 4) & 7];
}

/** Fills in `start` and `top` for an axis that a container's own gravity leaves out. */
export function withDefaultAxes(gravity: number): number {
  const horizontal = gravity & Gravity.RELATIVE_HORIZONTAL_MASK ? 0 : Gravity.START;
  return gravity | horizontal | (gravity & Gravity.VERTICAL_MASK ? 0 : Gravity.TOP);
}

/** Where a child starts inside `room`, as FrameLayout and LinearLayout place it: `fill` does not stretch. */
export function alignWithMargins(
  alignment: Alignment,
  axis: Axis,
  room: Box,
  size: number,
  margins: Box,
): number {
  const [from, to] = [leading(room, axis), trailing(room, axis)];
  if (alignment === 'trailing') return to - size - trailing(margins, axis);
  if (alignment !== 'center') return from + leading(margins, axis);
  return from + divide(to - from - size, 2) + leading(margins, axis) - trailing(margins, axis);
}

/** Android's `Gravity.apply`: an axis with no gravity is centred, and `fill` stretches. */
export function applyGravity(
  gravity: number,
  width: number,
  height: number,
  room: Box,
  rtl = false,
): Box {
  const place = (axis: Axis, size: number): [number, number] => {
    const [from, to] = [leading(room, axis), trailing(room, axis)];
    const alignment = alignmentOf(gravity, axis, rtl);
    if (alignment === 'fill') return [from, to - from];
    if (alignment === 'leading') return [from, size];
    return [alignment === 'trailing' ? to - size : from + divide(to - from - size, 2), size];
  };
  const [[left, placedWidth], [top, placedHeight]] = [
    place('horizontal', width),
    place('vertical', height),
  ];
  return boxAt(left, top, placedWidth, placedHeight);
}
