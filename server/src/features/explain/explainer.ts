import type { Axis } from '../../engine/core/axis.js';
import type { ViewGroup } from '../../engine/core/view-group.js';
import type { View } from '../../engine/core/view.js';
import { formatDp } from '../../platform/devices.js';
import type { OverlayMark } from '../../protocol.js';

/**
 * Puts into words what one kind of container recorded while it laid its children out. Each answer
 * is a plain-text phrase, such as "weight 1 of 3 of the 312dp left"; with none, a general one is used.
 */
export interface Explainer<Container extends ViewGroup = ViewGroup> {
  readonly container: abstract new (...args: never[]) => Container;
  /** Why a child has its size on an axis, where this container had a say. */
  size?(container: Container, child: Container['children'][number], axis: Axis): string | undefined;
  /** Why a child is where it is. */
  place?(container: Container, child: Container['children'][number]): string | undefined;
  /** What one of a child's `layout_` attributes came to. */
  childAttribute?(
    container: Container,
    child: Container['children'][number],
    key: string,
  ): string | undefined;
  /** What one of the container's own attributes came to. */
  ownAttribute?(container: Container, key: string): string | undefined;
  /** Marks in the container's own coordinates. */
  overlay?(container: Container): OverlayMark[];
}

/** Pixels as dp on the view's device: `48dp`. */
export function dp(view: View, pixels: number): string {
  return formatDp(pixels, view.context.device);
}
