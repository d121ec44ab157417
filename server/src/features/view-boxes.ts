import { lineOf, tagOf } from '../analysis/view-names.js';
import type { Box } from '../engine/core/axis.js';
import { ViewGroup } from '../engine/core/view-group.js';
import type { View } from '../engine/core/view.js';
import { type Layout, screenBox } from '../engine/inflate/layout.js';
import type { Edges, HierarchyCost, ViewBox } from '../protocol.js';

export function toEdges({ left, top, right, bottom }: Box): Edges {
  return [left, top, right, bottom];
}

export function viewBoxOf(view: View, layout: Layout): ViewBox {
  const box = screenBox(view, layout);
  return {
    layout: view.source?.file.name ?? '',
    line: lineOf(view) ?? 0,
    tag: tagOf(view),
    box: box ? toEdges(box) : null,
    id: view.id,
    approximate: view.approximate,
  };
}

/** The nearest view around this one that comes from an element. */
export function writtenParentOf({ parent }: View): View | undefined {
  return !parent || parent.source ? parent : writtenParentOf(parent);
}

/** Counts a view and all inside it that come from elements. A widget's inner parts add only their measures. */
export function costOf(view: View): HierarchyCost {
  const inner = view instanceof ViewGroup ? view.children.map(costOf) : [];
  const own = view.source ? 1 : 0;
  return {
    views: inner.reduce((sum, { views }) => sum + views, own),
    depth: own + inner.reduce((deepest, { depth }) => Math.max(deepest, depth), 0),
    measures: inner.reduce(
      (sum, { measures }) => sum + measures,
      view.parent ? view.measureCalls : 0,
    ),
  };
}
