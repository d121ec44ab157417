import type { Edges } from '../../../resources/drawables/drawable.js';

/**
 * Takes left as start and right as end. Material reads padding before a view knows its direction
 * and sets it back as relative, so even `paddingLeft` changes sides.
 */
export function asRelative(edges: Edges, rtl: boolean): Edges {
  return rtl ? { ...edges, left: edges.right, right: edges.left } : edges;
}
