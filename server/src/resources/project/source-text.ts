const COMMENT_OR_STRING =
  /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)|"""[^]*?(?:"""|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?/g;

function blank(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}

/** Blanks the comments of Java, Kotlin, Groovy or C#. Offsets stay as they are. */
export function withoutComments(text: string): string {
  return text.replace(COMMENT_OR_STRING, (found) => (found.startsWith('/') ? blank(found) : found));
}

export function withoutCommentsOrStrings(text: string): string {
  return text.replace(COMMENT_OR_STRING, blank);
}

/** The offset just past the bracket that closes the one at `start`, or the text's end. */
export function skipBrackets(text: string, start: number): number {
  const open = text[start];
  const close = { '(': ')', '{': '}', '<': '>', '[': ']' }[open];
  let depth = 0;
  for (let index = start; index < text.length; index++) {
    if (text[index] === open) depth++;
    else if (text[index] === close && --depth === 0) return index + 1;
  }
  return text.length;
}
