const MAX_KEPT = 5_000;

interface QualifiedName {
  readonly name: string;
  /** Empty where there is none. */
  readonly prefix: string;
  readonly localName: string;
}

const known = new Map<string, QualifiedName>();

/** A property's key is the one copy that the engine's own literals share, so comparing them takes no time. */
export function shared(text: string): string {
  return Object.keys({ [text]: true })[0];
}

/** Splits a tag's or an attribute's name. Every keystroke meets the same few again. */
export function qualifiedName(written: string): QualifiedName {
  let parts = known.get(written);
  if (!parts) {
    const colon = written.indexOf(':');
    parts = {
      name: shared(written),
      prefix: shared(written.slice(0, Math.max(0, colon))),
      localName: shared(written.slice(colon + 1)),
    };
    if (known.size >= MAX_KEPT) known.clear();
    known.set(parts.name, parts);
  }
  return parts;
}
