import { EMOJI_FACE, fallbackFace, isInvisible } from './fonts/fallback.js';
import { systemTypeface } from './fonts/system-fonts.js';
import { type Font, fontFor, withWeight } from './fonts/typeface.js';
import type { ResolvedStyle } from './text-style.js';

/** Characters of one script that one font serves. */
export interface Segment {
  readonly start: number;
  end: number;
  readonly font: Font;
}

const PRINTABLE_ASCII = /^[ -~]*$/;
const EMOJI =
  /\p{RI}{2}|[#*\d]\ufe0f?\u20e3|(?:\p{EPres}(?!\ufe0e)|\p{ExtPict}(?=\ufe0f|\p{EMod}))(?:\ufe0f|\p{EMod}|[\u{e0020}-\u{e007f}]|\u200d\p{ExtPict})*/uy;
const SCRIPTS = [/\p{sc=Latin}/u, /\p{sc=Cyrillic}/u, /\p{sc=Greek}/u];

function fontWith(character: string, { font, typeface }: ResolvedStyle, previous?: Font): Font {
  const codePoint = character.codePointAt(0) ?? 0;
  const isControl = codePoint < 0x20;
  // A joiner or a selector stays with the letter that it follows.
  if (previous && !previous.face.isUniform && !isControl && isInvisible(character)) return previous;
  if (!isControl && font.face.source().has(codePoint)) return font;
  const { assets, weight, italic } = typeface;
  const roboto = fontFor(withWeight(systemTypeface('', assets), weight, italic));
  if (!isControl && roboto.face.source().has(codePoint)) return roboto;
  return fontFor({ ...typeface, faces: [fallbackFace(character, assets)] });
}

/** Cuts a word where its font or its script changes. */
export function splitSegments(text: string, style: ResolvedStyle): Segment[] {
  if (style.font.face.hasAscii && PRINTABLE_ASCII.test(text))
    return [{ start: 0, end: text.length, font: style.font }];
  const segments: Segment[] = [];
  let script = -1;
  for (let start = 0; start < text.length;) {
    EMOJI.lastIndex = start;
    const emoji = EMOJI.exec(text)?.[0];
    const character = emoji ?? String.fromCodePoint(text.codePointAt(start) ?? 0);
    const end = start + character.length;
    const last = segments.at(-1);
    const font = emoji
      ? { face: EMOJI_FACE, fakeBold: false, fakeItalic: false }
      : fontWith(character, style, last?.font);
    const ownScript = SCRIPTS.findIndex((pattern) => pattern.test(character));
    const keepsScript = ownScript < 0 || script < 0 || ownScript === script;
    if (last?.font.face === font.face && !font.face.isUniform && keepsScript) last.end = end;
    else segments.push({ start, end, font });
    if (ownScript >= 0) script = ownScript;
    start = end;
  }
  return segments;
}
