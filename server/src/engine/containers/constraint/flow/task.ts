import { leading, trailing } from '../../../core/axis.js';
import type { Item, Span } from '../graph.js';
import type { Measurer } from '../measurer.js';
import type { FlowOptions } from './flow.js';

/** What both ways of wrapping start from. */
export interface FlowTask {
  readonly flow: Item;
  /** Those that are not gone. */
  readonly members: readonly Item[];
  readonly options: FlowOptions;
  /** The length of a line. */
  readonly room: number;
  readonly measurer: Measurer;
  /** The room that a member claims: none if it stretches. */
  lengthOf(span: Span): number;
}

/** The first of the longest. */
export function longest(spans: readonly Span[], task: FlowTask): Span {
  return spans.reduce((best, span) => (task.lengthOf(span) > task.lengthOf(best) ? span : best));
}

export function sumWithGaps(lengths: readonly number[], gap: number): number {
  return lengths.reduce((sum, length) => sum + length, gap * Math.max(0, lengths.length - 1));
}

/** Ties one side of a member to the same side of the flow, inside its padding. */
export function tieToFlow(span: Span, side: 'low' | 'high', { flow, options }: FlowTask): void {
  const padding = (side === 'low' ? leading : trailing)(options.padding, span.axis);
  span[side].tie(flow[span.axis][side], padding);
}

/** Makes a chain of spans, given from low to high, that runs from one side of the flow to the other. */
export function chainAcrossFlow(spans: readonly Span[], task: FlowTask): void {
  spans.forEach((span, index) => {
    if (index === 0) tieToFlow(span, 'low', task);
    else {
      span.low.tie(spans[index - 1].high, task.options[span.axis].gap);
      spans[index - 1].high.tie(span.low);
    }
    if (index === spans.length - 1) tieToFlow(span, 'high', task);
  });
}

export function centreOn(span: Span, other: Span): void {
  span.low.tie(other.low);
  span.high.tie(other.high);
}
