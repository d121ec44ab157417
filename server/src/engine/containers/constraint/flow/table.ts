import { float } from '../../../core/arithmetic.js';
import { type Axis, crossAxis } from '../../../core/axis.js';
import type { Item, Span } from '../graph.js';
import type { FlowPlan } from './plan.js';
import { centreOn, chainAcrossFlow, type FlowTask, longest, sumWithGaps } from './task.js';

/** The members of one row or column, on the axis across it. */
type Track = readonly Span[];

/** Sets the members out in rows and columns, with as many to a line as fit. */
export function planTable(task: FlowTask): FlowPlan {
  const { members, options, room } = task;
  const { axis, maxPerLine } = options;
  const cross = crossAxis(axis);
  const extent = (tracks: readonly Track[], along: Axis): number =>
    sumWithGaps(
      tracks.map((track) => task.lengthOf(longest(track, task))),
      options[along].gap,
    );

  let perLine = Math.min(maxPerLine || countFitting(task), members.length);
  while (perLine > 1 && extent(slotsOf(members, perLine, axis), axis) > room) perLine--;
  const slots = slotsOf(members, perLine, axis);
  const lines = Array.from({ length: perLine && Math.ceil(members.length / perLine) }, (_, index) =>
    members.slice(index * perLine, (index + 1) * perLine),
  );
  const bands = lines.map((line) => line.map((member) => member[cross]));
  const [columns, rows] = axis === 'horizontal' ? [slots, bands] : [bands, slots];
  const [widest, tallest] = [columns, rows].map((tracks) =>
    tracks.map((track) => longest(track, task)),
  );
  const isShort = perLine === members.length && maxPerLine > perLine;
  return {
    lines,
    size: { horizontal: extent(columns, 'horizontal'), vertical: extent(rows, 'vertical') },
    tieMembers(rtl) {
      tieTracks(columns, widest, rtl, isShort && axis === 'horizontal', task);
      tieTracks(rows, tallest, false, isShort && axis === 'vertical', task);
    },
  };
}

function countFitting({ members, options, room, lengthOf }: FlowTask): number {
  const { gap } = options[options.axis];
  let used = -gap;
  const overflowing = members.findIndex(
    (member) => (used += gap + lengthOf(member[options.axis])) > room,
  );
  return overflowing < 0 ? members.length : overflowing;
}

/** The members that are first in their lines, those that are second, and so on. */
function slotsOf(members: readonly Item[], perLine: number, axis: Axis): Track[] {
  const slots = Array.from({ length: perLine }, (): Span[] => []);
  if (perLine > 0) members.forEach((member, index) => slots[index % perLine].push(member[axis]));
  return slots;
}

/** The largest member of each track joins a chain, and the others are centred on it. */
function tieTracks(
  tracks: readonly Track[],
  largest: readonly Span[],
  mirrors: boolean,
  isShort: boolean,
  task: FlowTask,
): void {
  if (tracks.length === 0) return;
  const chain = mirrors ? largest.toReversed() : largest;
  const { style, bias } = task.options[chain[0].axis].packing;
  chainAcrossFlow(chain, task);
  chain[0].chainStyle = style;
  chain[0].bias = mirrors ? float(1 - bias) : bias;
  // With fewer members than `flow_maxElementsWrap`, Android leaves the far end of the chain loose.
  if (isShort) largest[largest.length - 1][mirrors ? 'low' : 'high'].untie();
  tracks.forEach((track, index) => {
    for (const span of track) if (span !== largest[index]) centreOn(span, largest[index]);
  });
}
