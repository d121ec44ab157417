import type { Opportunity } from './opportunities.js';
import { type Ruler, trimEnd } from './ruler.js';

/** Fills each line in turn. Returns where the lines end. */
export function breakGreedily(ruler: Ruler, room: number, countsInk: boolean): number[] {
  const ends: number[] = [];
  let start = 0;
  let latest: Opportunity | undefined;
  const overflows = (end: number): boolean =>
    ruler.width(start, end) > room || (countsInk && ruler.inkExceeds(start, end, room));
  /** As many characters as fit, and at least one. */
  const cutWord = (limit: number): number => {
    let end = start + 1;
    while (end < limit && !(ruler.hasAdvance(end) && overflows(end + 1))) end++;
    return end;
  };
  for (const next of ruler.opportunities) {
    while (start < next.offset && overflows(trimEnd(ruler.text, start, next.offset))) {
      start = latest?.offset ?? cutWord(next.offset);
      ends.push(start);
      latest = undefined;
    }
    if (start < next.offset && (!latest || latest.inAddress || !next.inAddress)) latest = next;
  }
  if (start < ruler.text.length || ends.length === 0) ends.push(ruler.text.length);
  return ends;
}
