import type { FixedCellGridLayout } from '../../../engine/containers/fixed/fixed-cell-grid-layout.js';
import type { GridLayout } from '../../../engine/containers/grid/grid-layout.js';
import type { Span } from '../../../engine/containers/grid/placement.js';
import { AXES, type Axis, crossAxis, leading, lengthOf } from '../../../engine/core/axis.js';
import type { View } from '../../../engine/core/view.js';
import { LIMITS } from '../../../limits.js';
import type { Edges, OverlayMark } from '../../../protocol.js';
import { LABEL_INSET_DP } from '../marks.js';

/** The position of each grid line, in the container's coordinates. */
type Lines = Readonly<Record<Axis, readonly number[]>>;

function point(axis: Axis, along: number, across: number): [number, number] {
  return axis === 'horizontal' ? [along, across] : [across, along];
}

function wholeOf(lines: Lines, axis: Axis): Span {
  return { start: 0, end: lines[axis].length - 1 };
}

function boxOf(lines: Lines, spans: Readonly<Record<Axis, Span>>): Edges {
  const [[left, right], [top, bottom]] = AXES.map((axis) =>
    [lines[axis][spans[axis].start], lines[axis][spans[axis].end]].sort((a, b) => a - b),
  );
  return [left, top, right, bottom];
}

function ruling(container: View, lines: Lines): OverlayMark[] {
  const inset = container.context.dp(LABEL_INSET_DP);
  return AXES.flatMap((axis) => {
    const across = lines[crossAxis(axis)];
    const [first, last] = [across[0], across[across.length - 1]];
    // Indices sit in the padding before the first line, as far as there is any.
    const outside = first + (last < first ? inset : -inset);
    const labelsAt = Math.max(
      inset,
      Math.min(outside, lengthOf(container.bounds, crossAxis(axis)) - inset),
    );
    return lines[axis].flatMap((position, index): OverlayMark[] => {
      const line = {
        kind: 'line',
        from: point(axis, position, first),
        to: point(axis, position, last),
        dashed: true,
      } as const;
      const next = lines[axis].at(index + 1) ?? position;
      if (Math.abs(next - position) < 2 * inset) return [line];
      return [
        line,
        { kind: 'label', at: point(axis, (position + next) / 2, labelsAt), text: String(index) },
      ];
    });
  });
}

export function gridOverlay(grid: GridLayout): OverlayMark[] {
  const positions = (axis: Axis): number[] =>
    Array.from(grid.tracks[axis].lines, (line) =>
      axis === 'horizontal' && grid.rtl
        ? grid.contentBounds.right - line
        : leading(grid.padding, axis) + line,
    );
  const lines = { horizontal: positions('horizontal'), vertical: positions('vertical') };
  const everything = {
    horizontal: wholeOf(lines, 'horizontal'),
    vertical: wholeOf(lines, 'vertical'),
  };
  const flexible = AXES.flatMap((axis) =>
    grid.tracks[axis].flexibleTracks.map((start): OverlayMark => {
      const box = boxOf(lines, { ...everything, [axis]: { start, end: start + 1 } });
      return { kind: 'area', box, flexible: true };
    }),
  );
  const spans = grid.cells
    .filter(
      (cell) => !cell.view.isGone && AXES.some((axis) => cell[axis].end - cell[axis].start > 1),
    )
    .map((cell): OverlayMark => ({ kind: 'area', box: boxOf(lines, cell) }));
  return [...flexible, ...spans, ...ruling(grid, lines)];
}

export function fixedCellOverlay(grid: FixedCellGridLayout): OverlayMark[] {
  const positions = (axis: Axis): number[] => {
    const count = Math.min(Math.max(1, grid.counts[axis]), LIMITS.tracks.maximum);
    return Array.from({ length: count + 1 }, (_, index) => grid.linePosition(axis, index));
  };
  return ruling(grid, { horizontal: positions('horizontal'), vertical: positions('vertical') });
}
