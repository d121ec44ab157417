// Holds our pictures against Android's. Both are shrunk eightfold; a cell has ink if it differs from
// the background in either, and agrees if no channel is more than 24 of 255 apart.
// Usage: tsx scripts/compare-pictures.ts SUITE... [--min PERCENT] [--out FOLDER]
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { PNG } from 'pngjs';

const SHRINK = 8;
const TOLERANCE = 24;
/** Less than this from the background is rounding, not ink. */
const FAINTEST_INK = 3;
const CLI = path.join(import.meta.dirname, '../dist/plumbline.js');

type Color = readonly number[];

const { values: options, positionals: suites } = parseArgs({
  allowPositionals: true,
  options: { min: { type: 'string', default: '0' }, out: { type: 'string' } },
});

function shrink({ width, height, data }: PNG): Color[] {
  const columns = Math.floor(width / SHRINK);
  const cells = Array.from({ length: columns * Math.floor(height / SHRINK) }, () => [0, 0, 0]);
  for (let y = 0; y < height - (height % SHRINK); y++) {
    for (let x = 0; x < columns * SHRINK; x++) {
      const cell = cells[Math.floor(y / SHRINK) * columns + Math.floor(x / SHRINK)];
      for (let channel = 0; channel < 3; channel++)
        cell[channel] += data[4 * (y * width + x) + channel] / SHRINK ** 2;
    }
  }
  return cells;
}

function distance(a: Color, b: Color): number {
  return Math.max(...a.map((channel, index) => Math.abs(channel - b[index])));
}

/** The commonest colour. */
function backgroundOf(cells: readonly Color[]): Color {
  const counts = new Map<string, number>();
  for (const cell of cells) counts.set(cell.join(), (counts.get(cell.join()) ?? 0) + 1);
  return [...counts]
    .reduce((most, entry) => (entry[1] > most[1] ? entry : most))[0]
    .split(',')
    .map(Number);
}

function agreement(android: PNG, ours: PNG): number {
  const [expected, actual] = [shrink(android), shrink(ours)];
  const background = backgroundOf(expected);
  const inked = [...expected.keys()].filter(
    (cell) =>
      Math.max(distance(expected[cell], background), distance(actual[cell], background)) >=
      FAINTEST_INK,
  );
  return inked.length === 0
    ? 100
    : (100 * inked.filter((cell) => distance(expected[cell], actual[cell]) <= TOLERANCE).length) /
        inked.length;
}

function sideBySide(left: PNG, right: PNG): Buffer {
  const both = new PNG({ width: 2 * left.width + SHRINK, height: left.height });
  PNG.bitblt(left, both, 0, 0, left.width, left.height, 0, 0);
  PNG.bitblt(right, both, 0, 0, left.width, left.height, left.width + SHRINK, 0);
  return PNG.sync.write(both);
}

function render(suite: string, picture: string, scratch: string): PNG {
  const [layout, device] = picture.split('.');
  const { theme, res } = JSON.parse(fs.readFileSync(path.join(suite, 'suite.json'), 'utf8')) as {
    theme: string;
    res: string[];
  };
  const rows = fs
    .readFileSync(path.join(suite, 'expected.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as { file: string; device: string });
  const file =
    rows.find((row) => row.device === device && row.file.endsWith(`/${layout}.xml`))?.file ?? '';
  const output = path.join(scratch, picture);
  const flags = [
    '--runtime',
    '--device',
    device,
    '--theme',
    theme,
    ...res.flatMap((folder) => ['--res', folder]),
  ];
  execFileSync(process.execPath, [CLI, 'render', file, '-o', output, ...flags], {
    cwd: suite,
    stdio: 'pipe',
  });
  return PNG.sync.read(fs.readFileSync(output));
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'pictures-'));
const shares = suites
  .filter((suite) => fs.existsSync(path.join(suite, 'pictures')))
  .flatMap((suite) =>
    fs.readdirSync(path.join(suite, 'pictures')).map((picture) => {
      const [android, ours] = [
        PNG.sync.read(fs.readFileSync(path.join(suite, 'pictures', picture))),
        render(suite, picture, scratch),
      ];
      const name = `${path.basename(suite)}.${picture}`;
      if (options.out) {
        fs.mkdirSync(options.out, { recursive: true });
        fs.writeFileSync(path.join(options.out, name), sideBySide(android, ours));
      }
      const share = agreement(android, ours);
      console.log(`${share.toFixed(1).padStart(5)}%  ${name}`);
      return share;
    }),
  );
fs.rmSync(scratch, { recursive: true });
const mean = shares.reduce((sum, share) => sum + share, 0) / shares.length;
console.log(`${mean.toFixed(1).padStart(5)}%  on average over ${shares.length} pictures`);
process.exitCode = mean >= Number(options.min) ? 0 : 1;
