import { float } from '../../core/arithmetic.js';
import { type Ruler, trimEnd } from './ruler.js';

const OVERFLOW_COST = float(1e12);
const EMERGENCY_COST = 1e10;
const LAST_LINE_FACTOR = 4;
/** A justified line may squeeze each of its spaces by a third, at four times the cost of slack. */
const SQUEEZE = { share: 1 / 3, factor: 4 };

export interface BreakRules {
  readonly strategy: 'simple' | 'high_quality' | 'balanced';
  /** With no dictionaries, hyphenation only lets lines end at written hyphens. */
  readonly hyphenation: 'none' | 'normal' | 'full';
  readonly isJustified: boolean;
}

/** A possible end of a line, with the best way found to reach it. */
interface Stop {
  readonly offset: number;
  /** Where the line ends without its spaces. */
  readonly trimmed: number;
  readonly penalty: number;
  cost: number;
  previous?: Stop;
}

function listStops(ruler: Ruler, room: number, penalty: number, hyphenates: boolean): Stop[] {
  const stops: Stop[] = [{ offset: 0, trimmed: 0, penalty: 0, cost: 0 }];
  let wordStart = 0;
  let hyphens = new Set<number>();
  for (const { offset, kind } of ruler.opportunities) {
    if (kind === 'hyphen') {
      if (hyphenates) hyphens.add(offset);
      continue;
    }
    const trimmed = trimEnd(ruler.text, 0, offset);
    const isTooLong = ruler.positions[trimmed] - ruler.positions[wordStart] > room;
    for (let inside = wordStart + 1; inside < offset && (isTooLong || hyphens.size > 0); inside++) {
      if (isTooLong && ruler.hasAdvance(inside))
        stops.push({ offset: inside, trimmed: inside, penalty: EMERGENCY_COST, cost: 0 });
      if (hyphens.has(inside)) stops.push({ offset: inside, trimmed: inside, penalty, cost: 0 });
    }
    stops.push({ offset, trimmed, penalty: kind === 'address' ? penalty : 0, cost: 0 });
    wordStart = offset;
    if (hyphens.size > 0) hyphens = new Set();
  }
  return stops;
}

function slackOf(ruler: Ruler, from: Stop, to: Stop, room: number, countsInk: boolean): number {
  const slack = float(room - ruler.width(from.offset, to.trimmed));
  const seesInk = countsInk && from.penalty !== EMERGENCY_COST && to.penalty !== EMERGENCY_COST;
  return slack >= 0 && seesInk && ruler.inkExceeds(from.offset, to.trimmed, room) ? -1 : slack;
}

/**
 * Chooses the breaks with the least total cost, where a line costs the square of its slack.
 * The last line pays only under `balanced`. Returns where the lines end.
 */
export function breakOptimally(
  ruler: Ruler,
  room: number,
  countsInk: boolean,
  { strategy, hyphenation, isJustified }: BreakRules,
): number[] {
  const penalty = float(
    ((ruler.size * room) / 2) * (hyphenation === 'normal' ? 4 : 1) * (isJustified ? 0.25 : 1),
  );
  const stops = listStops(ruler, room, penalty, hyphenation !== 'none');
  const lineCost = isJustified ? 0 : 2 * penalty;
  let earliest = 0;
  for (let index = 1; index < stops.length; index++) {
    const stop = stops[index];
    const isLast = index === stops.length - 1;
    const isFree = isLast && strategy !== 'balanced';
    let best = Infinity;
    // A later start leaves more slack, so its line costs at least this much.
    let leastLineCost = 0;
    stop.previous = stops[0];
    for (let candidate = earliest; candidate < index; candidate++) {
      const start = stops[candidate];
      if (float(start.cost + leastLineCost) >= best) continue;
      const slack = slackOf(ruler, start, stop, room, countsInk);
      let cost: number;
      if (slack < 0) {
        const squeezes =
          isJustified &&
          !isLast &&
          -slack < ruler.spaceWidth(start.offset, stop.trimmed) * SQUEEZE.share;
        cost = squeezes ? float(slack * slack) * SQUEEZE.factor : OVERFLOW_COST;
        earliest = candidate + 1;
      } else if (isFree) cost = LAST_LINE_FACTOR * start.penalty;
      else cost = leastLineCost = float(slack * slack);
      const total = float(start.cost + cost);
      if (total <= best) [best, stop.previous] = [total, start];
    }
    stop.cost = float(float(best + stop.penalty) + lineCost);
  }
  const ends: number[] = [];
  for (let stop = stops[stops.length - 1]; stop.previous; stop = stop.previous)
    ends.push(stop.offset);
  return ends.reverse();
}
