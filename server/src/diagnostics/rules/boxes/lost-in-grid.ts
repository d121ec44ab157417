import { nameOf } from '../../../analysis/view-names.js';
import { GridLayout } from '../../../engine/containers/grid/grid-layout.js';
import { trackName } from '../../../engine/containers/grid/grid-params.js';
import { AXES } from '../../../engine/core/axis.js';
import type { View } from '../../../engine/core/view.js';
import type { Remedy } from './trial.js';

/** Why a GridLayout sent a child some 2³¹ pixels away, if it did, and what brings it back. */
export function lostInGrid(view: View): { message: string; remedy: Remedy } | undefined {
  const grid = view.parent;
  if (!(grid instanceof GridLayout)) return undefined;
  const index = (grid.children as View[]).indexOf(view);
  const axis = AXES.find((it) => grid.tracks[it].loses(grid.tracks[it].slots[index]));
  if (!axis) return undefined;
  const { slots, weighted } = grid.tracks[axis];
  const { group, start } = slots[index];
  const culprit = [slots[index], ...weighted].find((it) => it.weight !== 0 && it.group === group);
  if (!culprit) return undefined;
  const name = culprit.view === view ? 'this view' : nameOf(culprit.view);
  const key = `${grid.namespace}:layout_gravity`;
  const gravity = `fill_${axis}`;
  const others = culprit.view.params.attributes.written.get(key)?.value;
  return {
    message:
      `GridLayout puts this view far off the screen: its arithmetic overflows when a weighted child with no gravity shares ${trackName(axis)} ${start} with a plain one. ` +
      `Give ${name} the layout_gravity ${gravity}.`,
    remedy: {
      title: `Give ${name} the gravity ${gravity}`,
      view: culprit.view,
      values: { [key]: others ? `${others}|${gravity}` : gravity },
    },
  };
}
