export const EXIT = { ok: 0, problems: 1, badCall: 2 } as const;

const STYLES = { bold: 1, dim: 2, red: 31, yellow: 33, blue: 34 } as const;

export type Style = keyof typeof STYLES;

const usesColor = process.env.FORCE_COLOR
  ? process.env.FORCE_COLOR !== '0'
  : process.stdout.isTTY && !process.env.NO_COLOR;

/** Text from a user's file must not move the cursor, retitle the window or reorder the line. */
export function printable(text: string): string {
  return text.replace(/[\t\r\n]/g, ' ').replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

export function styled(style: Style, text: string): string {
  return usesColor ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

/** JSON leaves the controls above U+007E as they are, and some terminals obey them. */
export function printJson(value: unknown, indent?: number): void {
  const escape = (control: string): string =>
    `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;
  print(
    JSON.stringify(value, undefined, indent).replace(
      /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
      escape,
    ),
  );
}

export function printError(message: string): void {
  process.stderr.write(`plumbline: ${printable(message)}\n`);
}

const QUIET_START_MS = 1_000;
const REDRAW_MS = { terminal: 100, log: 10_000 };

/** A line on standard error that says how far a long run has come. */
export class Progress {
  private nextDraw = Date.now() + (process.stderr.isTTY ? QUIET_START_MS : REDRAW_MS.log);
  private done = 0;

  constructor(private readonly total: number) {}

  step(label: string): void {
    this.done++;
    if (Date.now() < this.nextDraw) return;
    const { isTTY, columns } = process.stderr;
    this.nextDraw = Date.now() + (isTTY ? REDRAW_MS.terminal : REDRAW_MS.log);
    const line = `Checking ${this.done}/${this.total} ${printable(label)}`;
    process.stderr.write(isTTY ? `\r\x1b[K${line.slice(0, (columns || 80) - 1)}` : `${line}\n`);
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}
