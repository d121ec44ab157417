import { trackName } from '../../../engine/containers/grid/grid-params.js';
import type { Span } from '../../../engine/containers/grid/placement.js';
import type { Axis } from '../../../engine/core/axis.js';

export function extentWord(axis: Axis): string {
  return axis === 'horizontal' ? 'wide' : 'tall';
}

/** `column 1`, or `columns 1 to 3`. */
export function describeSpan({ start, end }: Span, axis: Axis): string {
  const track = trackName(axis);
  if (end <= start) return `no ${track}s`;
  return end === start + 1 ? `${track} ${start}` : `${track}s ${start} to ${end - 1}`;
}
