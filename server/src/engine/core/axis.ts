import type { Edges } from '../../resources/drawables/drawable.js';

export type Axis = 'horizontal' | 'vertical';

export const AXES: readonly Axis[] = ['horizontal', 'vertical'];

/** A rectangle in pixels. */
export type Box = Edges;

export function crossAxis(axis: Axis): Axis {
  return axis === 'horizontal' ? 'vertical' : 'horizontal';
}

export function sizeName(axis: Axis): 'width' | 'height' {
  return axis === 'horizontal' ? 'width' : 'height';
}

/** Left or top. */
export function leading(edges: Edges, axis: Axis): number {
  return axis === 'horizontal' ? edges.left : edges.top;
}

/** Right or bottom. */
export function trailing(edges: Edges, axis: Axis): number {
  return axis === 'horizontal' ? edges.right : edges.bottom;
}

/** Both paddings or both margins of an axis. */
export function bothSides(edges: Edges, axis: Axis): number {
  return axis === 'horizontal' ? edges.left + edges.right : edges.top + edges.bottom;
}

export function lengthOf(box: Box, axis: Axis): number {
  return trailing(box, axis) - leading(box, axis);
}

export function boxAt(left: number, top: number, width: number, height: number): Box {
  return { left, top, right: left + width, bottom: top + height };
}

export function insetBox(box: Box, by: Edges): Box {
  return {
    left: box.left + by.left,
    top: box.top + by.top,
    right: box.right - by.right,
    bottom: box.bottom - by.bottom,
  };
}

export function offsetBox(box: Box, x: number, y: number): Box {
  return { left: box.left + x, top: box.top + y, right: box.right + x, bottom: box.bottom + y };
}

/** Nothing if the boxes only touch. */
export function intersection(a: Box, b: Box): Box | undefined {
  const [left, top] = [Math.max(a.left, b.left), Math.max(a.top, b.top)];
  const [right, bottom] = [Math.min(a.right, b.right), Math.min(a.bottom, b.bottom)];
  return left < right && top < bottom ? { left, top, right, bottom } : undefined;
}
