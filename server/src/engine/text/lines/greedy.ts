import type { Opportunity } from './opportunities.js';
import { type Ruler, trimEnd } from './ruler.js';

/** Fills each line in turn; a hyphen serves only a word that is too long for a line. Returns where the lines end. */
export function breakGreedily(
  ruler: Ruler,
  room: number,
  countsInk: boolean,
  hyphenates: boolean,
): number[] {
  const ends: number[] = [];
  let start = 0;
  let latest: Opportunity | undefined;
  let hyphens: number[] = [];
  const overflows = (end: number): boolean =>
    ruler.width(start, end) > room || (countsInk && ruler.inkExceeds(start, end, room));
  const endsLine = (end: number): boolean => end > start && !overflows(end);
  /** As many characters as fit, and at least one. */
  const cutWord = (limit: number): number => {
    let end = start + 1;
    while (end < limit && !(ruler.hasAdvance(end) && overflows(end + 1))) end++;
    return end;
  };
  for (const next of ruler.opportunities) {
    if (next.kind === 'hyphen') {
      if (hyphenates) hyphens.push(next.offset);
      continue;
    }
    while (start < next.offset && overflows(trimEnd(ruler.text, start, next.offset))) {
      start = latest?.offset ?? hyphens.findLast(endsLine) ?? cutWord(next.offset);
      ends.push(start);
      latest = undefined;
    }
    hyphens = [];
    if (start < next.offset && (latest?.kind !== 'word' || next.kind === 'word')) latest = next;
  }
  if (start < ruler.text.length || ends.length === 0) ends.push(ruler.text.length);
  return ends;
}
