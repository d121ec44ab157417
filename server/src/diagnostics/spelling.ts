import { distance } from 'fastest-levenshtein';

/** Longer text is no misspelt name, and comparing it would be slow. */
const MAX_LENGTH = 120;

/** Case and separators are the commonest slips, so they cost nothing. */
function skeleton(word: string): string {
  return word.toLowerCase().replace(/[-_. ]/g, '');
}

/** Counts two neighbouring letters in the wrong order as one slip. */
function slipsBetween(written: string, meant: string): number {
  const slips = distance(written, meant);
  if (slips !== 2 || written.length !== meant.length) return slips;
  let first = 0;
  while (written[first] === meant[first]) first++;
  return written[first] === meant[first + 1] && written[first + 1] === meant[first] ? 1 : 2;
}

/** The candidate that a word most likely misspells, if any is near enough. The first wins a tie. */
export function nearestSpelling(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > MAX_LENGTH) return undefined;
  const written = skeleton(word);
  let nearest: string | undefined;
  let fewest = Math.min(3, Math.floor(written.length / 4)) + 1;
  for (const candidate of candidates) {
    const meant = skeleton(candidate);
    if (candidate === word || Math.abs(meant.length - written.length) >= fewest) continue;
    const slips = slipsBetween(written, meant);
    if (slips < fewest) [nearest, fewest] = [candidate, slips];
  }
  return nearest;
}

/** How many faults of one rule in one file get a suggestion: each costs a search through every name. */
const MAX_SEARCHES = 50;

/** Remembers a costly search by its key, and gives up on a file that is full of faults. */
export class Suggestions {
  private readonly found = new Map<string, string | undefined>();

  find(key: string, search: () => string | undefined): string | undefined {
    if (!this.found.has(key) && this.found.size < MAX_SEARCHES) this.found.set(key, search());
    return this.found.get(key);
  }
}
