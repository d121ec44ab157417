import { float } from '../../core/arithmetic.js';
import { type Ruler, trimEnd } from './ruler.js';

const OVERFLOW_COST = float(1e12);
const EMERGENCY_COST = 1e10;
const LAST_LINE_FACTOR = 4;

/** A possible end of a line, with the best way found to reach it. */
interface Stop {
  readonly offset: number;
  /** Where the line ends without its spaces. */
  readonly trimmed: number;
  readonly penalty: number;
  cost: number;
  previous?: Stop;
}

function listStops(ruler: Ruler, room: number): Stop[] {
  const stops: Stop[] = [{ offset: 0, trimmed: 0, penalty: 0, cost: 0 }];
  let wordStart = 0;
  for (const { offset, inAddress } of ruler.opportunities) {
    const trimmed = trimEnd(ruler.text, 0, offset);
    if (ruler.positions[trimmed] - ruler.positions[wordStart] > room) {
      for (let inside = wordStart + 1; inside < offset; inside++) {
        if (ruler.hasAdvance(inside))
          stops.push({ offset: inside, trimmed: inside, penalty: EMERGENCY_COST, cost: 0 });
      }
    }
    const penalty = inAddress ? float((ruler.size * room) / 2) : 0;
    stops.push({ offset, trimmed, penalty, cost: 0 });
    wordStart = offset;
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
 * `balances` makes the last line pay too. Returns where the lines end.
 */
export function breakOptimally(
  ruler: Ruler,
  room: number,
  countsInk: boolean,
  balances: boolean,
): number[] {
  const stops = listStops(ruler, room);
  const lineCost = float(ruler.size * room);
  let earliest = 0;
  for (let index = 1; index < stops.length; index++) {
    const stop = stops[index];
    const isFree = index === stops.length - 1 && !balances;
    let best = Infinity;
    // A later start leaves more slack, so its line costs at least this much.
    let leastLineCost = 0;
    stop.previous = stops[0];
    for (let candidate = earliest; candidate < index; candidate++) {
      const start = stops[candidate];
      if (float(start.cost + leastLineCost) >= best) continue;
      const slack = slackOf(ruler, start, stop, room, countsInk);
      let cost: number;
      if (slack < 0) [cost, earliest] = [OVERFLOW_COST, candidate + 1];
      else if (isFree) cost = LAST_LINE_FACTOR * start.penalty;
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
