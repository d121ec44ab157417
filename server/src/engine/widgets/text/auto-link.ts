import type { Span, StyledText } from '../../../resources/values/value.js';

/** By the flags of `android:autoLink`: web addresses, email addresses, phone numbers. */
const PATTERNS = [
  /\b(?:(?:https?|rtsp|ftp):\/\/\S*[\w/]|(?<![@.-])(?:[\w-]{1,63}\.){1,8}(?:com|org|net|edu|gov|io|dev|app)\b(?:\/\S*\w)?)/gi,
  /\b[\w.%+-]{1,64}@(?:[\w-]{1,63}\.){1,8}\w{2,24}\b/g,
  /(?:\+|\(|\b)\d[\d ().-]{5,18}\d\b/g,
];

/** Marks what `android:autoLink` would find. Text with nothing to link comes back as it is. */
export function withLinks(content: StyledText, mask: number): StyledText {
  if (mask === 0) return content;
  const links = PATTERNS.filter((_, flag) => mask & (1 << flag))
    .flatMap((pattern) => [...content.text.matchAll(pattern)])
    .map(({ 0: href, index: start }): Span => ({
      tag: 'a',
      attributes: { href },
      start,
      end: start + href.length,
    }));
  return links.length === 0
    ? content
    : { text: content.text, spans: [...(content.spans ?? []), ...links] };
}
