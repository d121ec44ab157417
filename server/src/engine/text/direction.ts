/** How a paragraph's direction is found. The first two go by its first letter, and differ where it has none. */
export type TextDirection = 'firstStrongLtr' | 'firstStrongRtl' | 'anyRtl' | 'ltr' | 'rtl';

const RTL_RANGES = '\\u0590-\\u08ff\\u200f\\ufb1d-\\ufdff\\ufe70-\\ufefe';
const RTL_CHARACTER = new RegExp(`[${RTL_RANGES}]`);
const STRONG_CHARACTER = /[a-z]|[\p{L}\u200e\u200f]/iu;
const DIRECTED = new RegExp(`([${RTL_RANGES}](?<!\\p{N}))|(\\p{L})|\\p{N}`, 'gu');

function hasRtlCharacter(text: string): boolean {
  return RTL_CHARACTER.test(text);
}

export function isRtl(paragraph: string, direction: TextDirection): boolean {
  if (direction === 'ltr' || direction === 'rtl') return direction === 'rtl';
  if (direction === 'firstStrongLtr' && !hasRtlCharacter(paragraph)) return false;
  if (direction === 'anyRtl') return hasRtlCharacter(paragraph);
  const first = STRONG_CHARACTER.exec(paragraph)?.[0];
  return first === undefined ? direction === 'firstStrongRtl' : hasRtlCharacter(first);
}

interface DirectedRun {
  readonly start: number;
  end: number;
  /** Odd for right to left. */
  readonly level: number;
}

/** Stretches of letters or digits that share a level, with the neutral characters between them. */
function findStrongRuns(line: string, base: number): DirectedRun[] {
  const runs: DirectedRun[] = [];
  let afterRtl = base === 1;
  for (const { 0: character, 1: rtl, 2: letter, index: start } of line.matchAll(DIRECTED)) {
    if (rtl || letter) afterRtl = Boolean(rtl);
    const level = rtl ? 1 : afterRtl || base === 1 ? 2 : 0;
    const last = runs.at(-1);
    const partsNumbers = level === 2 && afterRtl && line.slice(last?.end, start).includes(' ');
    if (last?.level === level && !partsNumbers) last.end = start + character.length;
    else runs.push({ start, end: start + character.length, level });
  }
  return runs;
}

/** A line's runs from left to right: the bidirectional algorithm, less embeddings and bracket pairs. */
export function visualRuns(line: string, rtl: boolean): DirectedRun[] {
  if (!rtl && !hasRtlCharacter(line)) return [{ start: 0, end: line.length, level: 0 }];
  const base = rtl ? 1 : 0;
  const ordered: DirectedRun[] = [];
  let reversed: DirectedRun[] = [];
  let previous: DirectedRun = { start: 0, end: 0, level: base };
  const end = { start: line.length, end: line.length, level: base };
  for (const strong of [...findStrongRuns(line, base), end]) {
    const level = Math.min(previous.level, strong.level, 1);
    for (const run of [{ start: previous.end, end: strong.start, level }, strong]) {
      if (run.level > 0) reversed.unshift(run);
      else {
        ordered.push(...reversed, run);
        reversed = [];
      }
    }
    previous = strong;
  }
  return [...ordered, ...reversed].filter((run) => run.end > run.start);
}
