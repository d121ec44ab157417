import { divide, float } from '../../../core/arithmetic.js';
import { crossAxis } from '../../../core/axis.js';
import type { Item, Span } from '../graph.js';
import type { FlowPlan } from './plan.js';
import {
  centreOn,
  chainAcrossFlow,
  type FlowTask,
  longest,
  sumWithGaps,
  tieToFlow,
} from './task.js';

/** Each line is a chain, and the thickest members of the lines make a chain across them. */
export function planLines(task: FlowTask): FlowPlan {
  const { axis } = task.options;
  const cross = crossAxis(axis);
  const lines = breakLines(task);
  const length = lines.reduce((most, line) => Math.max(most, fitLine(line, task)), 0);
  const thickest = lines.map((line) =>
    longest(
      line.map((member) => member[cross]),
      task,
    ),
  );
  const depth = sumWithGaps(thickest.map(task.lengthOf), task.options[cross].gap);
  return {
    lines,
    size:
      axis === 'horizontal'
        ? { horizontal: length, vertical: depth }
        : { horizontal: depth, vertical: length },
    tieMembers(rtl) {
      chainAcrossFlow(rtl && cross === 'horizontal' ? thickest.toReversed() : thickest, task);
      lines.forEach((line, index) => {
        thickest[index].chainStyle = task.options[cross].packing.style;
        chainLine(
          line,
          index === 0,
          index === lines.length - 1,
          rtl && axis === 'horizontal',
          task,
        );
        alignLine(line, thickest[index], lines.length === 1, rtl, task);
      });
    },
  };
}

function breakLines({ members, options, room, lengthOf }: FlowTask): Item[][] {
  const { axis, wrapMode, maxPerLine } = options;
  const lines: Item[][] = [];
  let used = 0;
  members.forEach((member, index) => {
    const length = lengthOf(member[axis]);
    const extended = used + options[axis].gap + length;
    const isFull = wrapMode !== 'none' && (used === room || extended > room);
    // The count runs on from the first member, not from the start of the line.
    const isCounted = wrapMode === 'chain' && maxPerLine > 0 && index % maxPerLine === 0;
    const breaks = index === 0 || isFull || isCounted;
    if (breaks) lines.push([]);
    lines[lines.length - 1].push(member);
    used = breaks ? length : extended;
  });
  return lines;
}

/** Returns a line's length. A flow that wraps its content first shares the spare room among `0dp` members. */
function fitLine(line: readonly Item[], { flow, options, room, measurer }: FlowTask): number {
  const { gap } = options[options.axis];
  const spans = line.map((member) => member[options.axis]);
  const flexible = spans.filter(({ isFlexible }) => isFlexible);
  const rigid = sumWithGaps(
    spans.map((span) => (span.isFlexible ? 0 : span.length)),
    gap,
  );
  const wrapsContent = flow.spans.some(({ sizing }) => sizing === 'content');
  if (options.wrapMode === 'none' || !wrapsContent) return rigid;
  for (const span of flexible)
    if (span.sizing === 'spread') measurer.measureAt(span, divide(room - rigid, flexible.length));
  return sumWithGaps(
    spans.map(({ length }) => length),
    gap,
  );
}

function chainLine(
  line: readonly Item[],
  isFirst: boolean,
  isLast: boolean,
  mirrors: boolean,
  task: FlowTask,
): void {
  const { axis } = task.options;
  const { packing, firstLine, lastLine } = task.options[axis];
  const { style, bias } =
    (isFirst ? firstLine : undefined) ?? (isLast ? lastLine : undefined) ?? packing;
  const spans = line.map((member) => member[axis]);
  chainAcrossFlow(mirrors ? spans.toReversed() : spans, task);
  spans[0].chainStyle = style;
  spans[0].bias = mirrors ? float(1 - bias) : bias;
}

function alignLine(
  line: readonly Item[],
  thickest: Span,
  isOnlyLine: boolean,
  rtl: boolean,
  task: FlowTask,
): void {
  const { axis } = thickest;
  const { alignment } = task.options[axis];
  const mirrors = rtl && axis === 'horizontal';
  const candidates = [thickest.item, ...(rtl ? line.toReversed() : line)];
  const lettered = candidates.find(({ baselineOffset }) => baselineOffset > 0);
  for (const member of line) {
    const span = member[axis];
    if (span === thickest) continue;
    if (alignment === 'start' || alignment === 'end') {
      const side = (alignment === 'start') === mirrors ? 'high' : 'low';
      span[side].tie(thickest[side]);
    } else if (
      alignment === 'baseline' &&
      lettered &&
      member !== lettered &&
      member.baselineOffset > 0
    )
      member.baseline.tie(lettered.baseline);
    else if (isOnlyLine && !mirrors) {
      tieToFlow(span, 'low', task);
      tieToFlow(span, 'high', task);
    } else centreOn(span, thickest);
  }
}
