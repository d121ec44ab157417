import { float, toInt } from '../../../core/arithmetic.js';
import { type Axis, bothSides } from '../../../core/axis.js';
import { resolveSize, specSize } from '../../../core/measure-spec.js';
import type { Item, Span } from '../graph.js';
import type { Measurer, Specs } from '../measurer.js';
import type { FlowOptions } from './flow.js';
import { planLines } from './lines.js';
import { planTable } from './table.js';
import type { FlowTask } from './task.js';

/** Which member goes in which line of a flow. */
export interface FlowPlan {
  readonly size: Readonly<Record<Axis, number>>;
  readonly lines: readonly (readonly Item[])[];
  /** Replaces the members' own ties. */
  tieMembers(rtl: boolean): void;
}

/** Measures the members of a flow and breaks them into lines. The size includes the padding. */
export function planFlow(
  flow: Item,
  named: readonly Item[],
  options: FlowOptions,
  specs: Specs,
  measurer: Measurer,
): FlowPlan {
  const members = named.filter((member) => !member.isGone && !member.isLine);
  for (const member of members) if (!member.isSizedByConstraints) measurer.measureAlone(member);
  const room = specSize(specs[options.axis]) - bothSides(options.padding, options.axis);
  const lengthOf = (span: Span): number => {
    if (span.sizing !== 'percent') return span.sizing === 'spread' ? 0 : span.length;
    const length = toInt(float(span.wish.percent * room));
    if (length !== span.length) measurer.measureAt(span, length);
    return length;
  };
  const task: FlowTask = { flow, members, options, room, measurer, lengthOf };
  const plan = options.wrapMode === 'aligned' ? planTable(task) : planLines(task);
  const sizeOn = (axis: Axis): number =>
    resolveSize(Math.max(0, plan.size[axis] + bothSides(options.padding, axis)), specs[axis]);
  return {
    lines: plan.lines,
    size: { horizontal: sizeOn('horizontal'), vertical: sizeOn('vertical') },
    tieMembers(rtl) {
      for (const member of plan.lines.flat()) {
        member.circle = undefined;
        for (const edge of member.edges) edge.untie();
      }
      plan.tieMembers(rtl);
    },
  };
}
