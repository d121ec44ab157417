/**
 * A generated JSON object with one entry a line, sorted by name. An entry is found by bisection
 * and parsed alone, since a layout needs a few dozen of thousands and start-up counts.
 */
export class FactFile<Fact> {
  private readonly text: string;
  private readonly parsed = new Map<string, Fact>();

  constructor(bytes: Uint8Array | undefined) {
    this.text = new TextDecoder().decode(bytes);
  }

  get(name: string): Fact | undefined {
    const known = this.parsed.get(name);
    if (known) return known;
    const { text } = this;
    // Both are line ends: before the first entry that may match, and after the last.
    let [low, high] = [text.indexOf('\n'), text.lastIndexOf('\n}')];
    while (low < high) {
      const start = text.lastIndexOf('\n', (low + high) >> 1);
      const [nameEnd, end] = [text.indexOf('":', start), text.indexOf('\n', start + 1)];
      const found = text.slice(start + '\n"'.length, nameEnd);
      if (found < name) low = end;
      else if (found > name) high = start;
      else {
        const fact = JSON.parse(
          text.slice(nameEnd + '":'.length, end).replace(/,?\r?$/, ''),
        ) as Fact;
        this.parsed.set(found, fact);
        return fact;
      }
    }
    return undefined;
  }

  names(): string[] {
    return Array.from(this.text.matchAll(/^"([^"]+)":/gm), (match) => match[1]);
  }
}
