import { addEdges } from '../../../../resources/drawables/drawable.js';
import { divide, float, toInt } from '../../../core/arithmetic.js';
import {
  type Axis,
  type Box,
  boxAt,
  insetBox,
  leading,
  lengthOf,
  trailing,
} from '../../../core/axis.js';
import { alignmentOf, applyGravity, Gravity, withDefaultAxes } from '../../../core/gravity.js';
import { type MeasureSpec, specMode, specSize, UNSPECIFIED } from '../../../core/measure-spec.js';
import type { View } from '../../../core/view.js';
import { drawnBox } from '../relatives.js';
import type { Member } from './member.js';

/** The parent's bounds, less its padding and the child's margins. */
export function roomOf({ view, parent }: Member): Box {
  return insetBox(parent.bounds, addEdges(parent.padding, view.params.margins));
}

/** A frame that starts as near to `start` as the room allows. Left and top win where it does not fit. */
function keptInRoom(member: Member, start: (axis: Axis, size: number) => number): Box {
  const { view } = member;
  const room = roomOf(member);
  const along = (axis: Axis): number => {
    const size = view.measuredSize(axis);
    return Math.max(leading(room, axis), Math.min(start(axis, size), trailing(room, axis) - size));
  };
  return boxAt(along('horizontal'), along('vertical'), view.measuredWidth, view.measuredHeight);
}

/** How much of a length lies before the point that a gravity picks on it. */
function partBefore(gravity: number, axis: Axis, rtl: boolean, length: number): number {
  const alignment = alignmentOf(gravity, axis, rtl);
  return alignment === 'trailing' ? length : alignment === 'center' ? divide(length, 2) : 0;
}

/** `layout_anchorGravity` picks a point on the anchor, and `layout_gravity` the side of it. */
function frameAtAnchor(member: Member, anchor: View): Box {
  const { view, parent } = member;
  const target = drawnBox(anchor, parent);
  const gravity = view.params.gravity || Gravity.CENTER;
  const anchorGravity = withDefaultAxes(view.params.anchorGravity);
  return keptInRoom(member, (axis, size) => {
    const point =
      leading(target, axis) + partBefore(anchorGravity, axis, parent.rtl, lengthOf(target, axis));
    const side = alignmentOf(gravity, axis, parent.rtl);
    return point - (side === 'trailing' ? 0 : side === 'center' ? divide(size, 2) : size);
  });
}

function keylineAt({ attributes, context }: View, index: number): number {
  const value = attributes.array('app:keylines')?.[index];
  const amount =
    value?.kind === 'string' ? Number(value.text) : value?.kind === 'integer' ? value.amount : 0;
  return toInt(float(amount * (context.device.dpi / 160)));
}

function keylineGravity({ view }: Member): number {
  return view.params.gravity || Gravity.END | Gravity.TOP;
}

/** The width that a keyline withholds from a child. */
export function widthBeyondKeyline(member: Member, widthSpec: MeasureSpec): number {
  const { view, parent } = member;
  if (view.params.keyline < 0 || specMode(widthSpec) === UNSPECIFIED) return 0;
  const line = keylineAt(parent, view.params.keyline);
  const side = alignmentOf(keylineGravity(member), 'horizontal', parent.rtl);
  if (side !== 'leading' && side !== 'trailing') return 0;
  const isAfterLine = (side === 'trailing') !== parent.rtl;
  return Math.max(
    0,
    isAfterLine ? line - parent.padding.left : specSize(widthSpec) - parent.padding.right - line,
  );
}

function frameAtKeyline(member: Member): Box {
  const { view, parent } = member;
  // Right to left, the library mirrors the keyline's index instead of its position.
  const index = parent.rtl ? parent.width - view.params.keyline : view.params.keyline;
  return keptInRoom(member, (axis, size) => {
    const origin = axis === 'horizontal' ? keylineAt(parent, index) - size : 0;
    return origin + partBefore(keylineGravity(member), axis, parent.rtl, size);
  });
}

function frameByGravity(member: Member): Box {
  const { view, parent } = member;
  const gravity = withDefaultAxes(view.params.gravity);
  return applyGravity(gravity, view.measuredWidth, view.measuredHeight, roomOf(member), parent.rtl);
}

/** Where a child goes, before it dodges. Those that it depends on must be in place. */
export function frameOf(member: Member): Box {
  const { view, anchor, behavior } = member;
  if (anchor) return frameAtAnchor(member, anchor);
  const frame = view.params.keyline >= 0 ? frameAtKeyline(member) : frameByGravity(member);
  return behavior.moveFrame?.(member, frame) ?? frame;
}
