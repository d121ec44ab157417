import { LineBreaker } from 'linebreak';

/** A place where a line may end. */
export interface Opportunity {
  readonly offset: number;
  /** A break inside an email or web address is less welcome, and one after a hyphen needs hyphenation. */
  readonly kind: 'word' | 'address' | 'hyphen';
}

const HYPHENS = '-\u00ad\u2010\u2013';
const PRINTABLE_RUN = /[!-~]+/g;

/** The Chicago Manual of Style's places to break an address. */
function breaksInAddress(text: string, offset: number, start: number, end: number): boolean {
  const [before, after] = [text[offset - 1], text[offset]];
  if (':=&'.includes(before)) return true;
  if (before === '/' && offset - 2 >= start && text[offset - 2] === '/') return true;
  if (before === '-') return false;
  if ('~.,-_?#%=&'.includes(after)) return true;
  return after === '/' && before !== '/' && !(offset + 1 < end && text[offset + 1] === '/');
}

function findAddresses(text: string): [number, number][] {
  if (!text.includes('@') && !text.includes('://')) return [];
  return [...text.matchAll(PRINTABLE_RUN)]
    .filter(([run]) => run.includes('@') || run.includes('://'))
    .map(({ 0: run, index }) => [index, index + run.length]);
}

/** In order; the last is the paragraph's end. */
export function findOpportunities(paragraph: string): Opportunity[] {
  const found: Opportunity[] = [];
  const addresses = findAddresses(paragraph).reverse();
  const breaker = new LineBreaker(paragraph);
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) {
    const { position } = next;
    let address = addresses.at(-1);
    for (; address && address[1] <= position; address = addresses.at(-1)) {
      const [start, end] = address;
      for (let offset = start + 1; offset < end; offset++)
        if (breaksInAddress(paragraph, offset, start, end)) found.push({ offset, kind: 'address' });
      addresses.pop();
    }
    if (address && position > address[0]) continue;
    const endsInHyphen = position < paragraph.length && HYPHENS.includes(paragraph[position - 1]);
    found.push({ offset: position, kind: endsInHyphen ? 'hyphen' : 'word' });
  }
  return found;
}
