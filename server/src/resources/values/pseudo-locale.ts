import type { StyledText } from './value.js';

const PLAIN = 'acdeghiklnorstuwyzACDEGHIKLNORSTUWYZ';
const ACCENTED = 'åçðéĝĥîķļñöŕšţûŵýžÅÇÐÉĜĤÎĶĻÑÖŔŠŢÛŴÝŽ';
const FILLER = 'one two three four five six seven eight nine ten'.split(' ');

/** Accents a string and makes it about half as long again, as a wordy translation would. */
export function pseudoLocalize({ text, spans }: StyledText): StyledText {
  // Class names, font families and other identifiers are kept in strings too.
  if (text === '' || /^[a-z][\w$]*(?:[.-][\w$]+)+$|^(?:serif|monospace)$|^\d+:\d+$/.test(text))
    return { text, spans };
  const accented = text.replace(/%[\d$.]*[a-z]|[a-z]/gi, (found) =>
    found.length > 1 ? found : (ACCENTED[PLAIN.indexOf(found)] ?? found),
  );
  let padding = '';
  for (let word = 0; padding.length < text.length / 2; word++)
    padding += ` ${FILLER[word % FILLER.length]}`;
  return {
    text: `[${accented}${padding}]`,
    spans: spans?.map((span) => ({ ...span, start: span.start + 1, end: span.end + 1 })),
  };
}
