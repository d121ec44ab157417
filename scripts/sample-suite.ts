// Copies the first few layouts of each family of a recorded suite into test/conformance/suites.
// Usage: tsx scripts/sample-suite.ts SUITE LAYOUTS_PER_FAMILY
import fs from 'node:fs';
import path from 'node:path';

const [suite, count] = process.argv.slice(2);
const target = path.join(
  import.meta.dirname,
  '../test/conformance/suites',
  `generated-${path.basename(suite)}`,
);

/** A family's layouts are numbered; the files that they share are not. */
function isKept(file: string): boolean {
  return Number(/_(\d{3})\.xml$/.exec(file)?.[1] ?? 0) <= Number(count);
}

function write(file: string, content: string | Buffer): void {
  fs.mkdirSync(path.dirname(path.join(target, file)), { recursive: true });
  fs.writeFileSync(path.join(target, file), content);
}

const resources = fs
  .readdirSync(path.join(suite, 'res'), { recursive: true, encoding: 'utf8' })
  .map((file) => path.join('res', file));
for (const file of [
  'suite.json',
  ...resources.filter((name) => path.extname(name) !== '' && isKept(name)),
])
  write(file, fs.readFileSync(path.join(suite, file)));

const rows = fs.readFileSync(path.join(suite, 'expected.jsonl'), 'utf8').trim().split('\n');
write(
  'expected.jsonl',
  `${rows.filter((row) => isKept((JSON.parse(row) as { file: string }).file)).join('\n')}\n`,
);
