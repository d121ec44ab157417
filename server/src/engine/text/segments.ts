import { systemTypeface } from './fonts/system-fonts.js';
import { type Font, fontFor, withWeight } from './fonts/typeface.js';
import type { ResolvedStyle } from './text-style.js';

/** Characters of one script that one font serves. */
export interface Segment {
  readonly start: number;
  end: number;
  /** Absent where Android uses a font that does not ship. */
  readonly font?: Font;
  readonly isEmoji?: boolean;
}

const PRINTABLE_ASCII = /^[ -~]*$/;
const EMOJI =
  /\p{RI}{2}|[#*\d]\ufe0f?\u20e3|(?:\p{EPres}(?!\ufe0e)|\p{ExtPict}(?=\ufe0f|\p{EMod}))(?:\ufe0f|\p{EMod}|[\u{e0020}-\u{e007f}]|\u200d\p{ExtPict})*/uy;
const SCRIPTS = [/\p{sc=Latin}/u, /\p{sc=Cyrillic}/u, /\p{sc=Greek}/u];
const CONTROL = /\p{Cc}/u;
const JOINER = /[\u200c\u200d]/;

function fontWith(character: string, { font, typeface }: ResolvedStyle): Font | undefined {
  const codePoint = character.codePointAt(0) ?? 0;
  if (CONTROL.test(character)) return undefined;
  if (font.face.file().has(codePoint)) return font;
  const { assets, weight, italic } = typeface;
  const standIn = fontFor(withWeight(systemTypeface('', assets), weight, italic));
  return standIn.face.file().has(codePoint) ? standIn : undefined;
}

/** Cuts a word where its font or its script changes. */
export function splitSegments(text: string, style: ResolvedStyle): Segment[] {
  const { font: own } = style;
  if (own.face.bundledFamily && PRINTABLE_ASCII.test(text))
    return [{ start: 0, end: text.length, font: own }];
  const segments: Segment[] = [];
  let script = -1;
  for (let start = 0; start < text.length;) {
    EMOJI.lastIndex = start;
    const emoji = EMOJI.exec(text)?.[0];
    const character = emoji ?? String.fromCodePoint(text.codePointAt(start) ?? 0);
    const end = start + character.length;
    const last = segments.at(-1);
    const font = emoji
      ? undefined
      : last && JOINER.test(character)
        ? last.font
        : fontWith(character, style);
    const ownScript = SCRIPTS.findIndex((pattern) => pattern.test(character));
    const keepsScript = ownScript < 0 || script < 0 || ownScript === script;
    if (last && !emoji && !last.isEmoji && last.font?.face === font?.face && keepsScript)
      last.end = end;
    else segments.push({ start, end, font, isEmoji: emoji !== undefined });
    if (ownScript >= 0) script = ownScript;
    start = end;
  }
  return segments;
}
