/** Line and character both count from 0, as in the Language Server Protocol. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

/** Converts between offsets and positions. */
export class LineIndex {
  private readonly starts: number[] = [0];

  constructor(private readonly text: string) {
    for (const lineEnd of text.matchAll(/\r\n?|\n/g)) {
      this.starts.push(lineEnd.index + lineEnd[0].length);
    }
  }

  lineAt(offset: number): number {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    return { line, character: offset - this.starts[line] };
  }

  offsetAt({ line, character }: Position): number {
    if (line >= this.starts.length) return this.text.length;
    if (line < 0) return 0;
    return this.starts[line] + Math.max(0, Math.min(character, this.lineText(line).length));
  }

  /** Without its line end. */
  lineText(line: number): string {
    return this.text.slice(this.starts[line], this.starts[line + 1]).replace(/\r?\n$|\r$/, '');
  }

  /** The white space that opens the line holding an offset. */
  indentAt(offset: number): string {
    const start = this.starts[this.lineAt(offset)];
    let end = start;
    while (this.text[end] === ' ' || this.text[end] === '\t') end++;
    return this.text.slice(start, end);
  }
}
