import type { StyledText } from '../../resources/values/value.js';

function upperCase(text: string, locale: string): string {
  // Only these languages have rules of their own, and asking for a locale's is slow.
  const language = /^(?:tr|az|el|lt)\b/.exec(locale)?.[0];
  return language ? text.toLocaleUpperCase(language) : text.toUpperCase();
}

/** Markup moves with the letters, some of which become two. */
export function toAllCaps({ text, spans }: StyledText, locale: string): StyledText {
  const capitals = upperCase(text, locale);
  if (!spans || capitals.length === text.length) return { text: capitals, spans };
  const moved = (offset: number): number => upperCase(text.slice(0, offset), locale).length;
  return {
    text: capitals,
    spans: spans.map((span) => ({ ...span, start: moved(span.start), end: moved(span.end) })),
  };
}

export function toSingleLine({ text, spans }: StyledText): StyledText {
  return { text: text.replaceAll('\n', ' ').replaceAll('\r', '\ufeff'), spans };
}

export function toPassword({ text }: StyledText): StyledText {
  return { text: '\u2022'.repeat(text.length) };
}
