import { type Box, offsetBox } from '../../core/axis.js';
import type { View } from '../../core/view.js';

/** The child of `parent` that is or holds `view`. */
export function childHolding(view: View | undefined, parent: View): View | undefined {
  let inner = view;
  while (inner && inner.parent !== parent) inner = inner.parent;
  return inner;
}

/** A view's box where it is drawn, in the coordinates of an ancestor. */
export function drawnBox(view: View, ancestor: View): Box {
  let x = 0;
  let y = 0;
  for (let inner: View | undefined = view; inner && inner !== ancestor; inner = inner.parent) {
    x += inner.left + inner.translationAlong('horizontal');
    y += inner.top + inner.translationAlong('vertical');
  }
  return offsetBox(view.bounds, Math.round(x), Math.round(y));
}
