export interface DecodedText {
  readonly text: string;
  /** Why the bytes are not what the file says they are. */
  readonly problem?: string;
}

function encodingFromFirstBytes([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first === 0x3c && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second === 0x3c)) return 'utf-16be';
  return undefined;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const declared = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)["']/.exec(head)?.[1];
  // A declaration that reads as ASCII is not in UTF-16, whatever it claims.
  return declared && !/^utf-?16/i.test(declared) ? declared : undefined;
}

/** Decodes an XML file by its byte-order mark, else its declaration, else as UTF-8. */
export function decodeXml(bytes: Uint8Array): DecodedText {
  const encoding = encodingFromFirstBytes(bytes) ?? declaredEncoding(bytes) ?? 'UTF-8';
  try {
    // Streaming keeps Node 20 from reading windows-1252 as ISO 8859-1, which loses the euro sign.
    const decoder = new TextDecoder(encoding, { fatal: true });
    const stream = decoder.encoding === 'windows-1252';
    return { text: decoder.decode(bytes, { stream }) };
  } catch (error) {
    const problem =
      error instanceof RangeError
        ? `The declared encoding ${encoding} is unknown. Save the file as UTF-8.`
        : `The file is not valid ${encoding}. Save it as UTF-8, or declare its encoding.`;
    const fallback = error instanceof RangeError ? 'utf-8' : encoding;
    return { text: new TextDecoder(fallback).decode(bytes), problem };
  }
}
