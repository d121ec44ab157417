const PREDEFINED = new Map([
  ['lt', '<'],
  ['gt', '>'],
  ['amp', '&'],
  ['quot', '"'],
  ['apos', "'"],
]);

const REFERENCE = /&(?:(#x[\da-fA-F]+|#\d+|[A-Za-z_][\w.-]*);)?/g;

function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 0x9 || code === 0xa || code === 0xd;
  return code <= 0xd7ff || (code >= 0xe000 && code <= 0xfffd) || (code > 0xffff && code < 0x110000);
}

function expand(name: string): string | undefined {
  if (!name.startsWith('#')) return PREDEFINED.get(name);
  const code = name[1] === 'x' ? parseInt(name.slice(2), 16) : parseInt(name.slice(1), 10);
  return isXmlCharacter(code) ? String.fromCodePoint(code) : undefined;
}

/** Expands XML's five entities and character references. A DOCTYPE's own stay as written. */
export function expandReferences(
  text: string,
  onUnknown?: (written: string, index: number) => void,
): string {
  if (!text.includes('&')) return text;
  return text.replace(REFERENCE, (written: string, name: string | undefined, index: number) => {
    const expanded = name === undefined ? undefined : expand(name);
    if (expanded === undefined) onUnknown?.(written, index);
    return expanded ?? written;
  });
}

/** Makes any text safe inside XML or HTML, as content or in a quoted attribute. */
export function escapeXml(text: string): string {
  if (!/[^ !#-%(-;=?-~]/.test(text)) return text;
  return text.replace(
    /[&<>"']|[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu,
    (found) => {
      for (const [name, character] of PREDEFINED) if (character === found) return `&${name};`;
      return '\ufffd';
    },
  );
}
