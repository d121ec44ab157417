// Prints each figure beside its baseline from the same run.
// Usage: npm run bench [-- APP_FOLDER], where the folder holds the Wikipedia app's `app/src/main`.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { measureAndPlace } from '../../server/src/engine/inflate/layout.js';
import { CLI, ROOT, writeProject } from '../support/cli.js';
import { startServer } from '../support/lsp.js';
import { analyze } from '../support/project.js';
import { keystrokes, residentMegabytes } from './editing.js';
import { gridOfCells, largeProject, linearRows, listOfRows, nestedWeights } from './layouts.js';
import { elapsed, race } from './timing.js';
import { layOutWithYoga } from './yoga.js';

const APP = path.resolve(process.argv[2] ?? path.join(ROOT, '../shared/suites/app-wikipedia'));
const ms = (time: number) => `${time.toFixed(time < 10 ? 2 : 0)} ms`;
const row = (...cells: string[]) => console.log(`| ${cells.join(' | ')} |`);

function compare(work: string, time: number, baseline: string, baseTime: number, limit: number) {
  row(
    work,
    ms(time),
    `${baseline}: ${ms(baseTime)}`,
    `${(time / baseTime).toFixed(2)}×`,
    `${limit}×${time / baseTime > limit ? ' (missed)' : ''}`,
  );
}

function node(...args: string[]) {
  return () => {
    const { status, stderr } = spawnSync(process.execPath, args, { maxBuffer: 1 << 28 });
    if (status !== 0 && status !== 1) throw new Error(String(stderr));
  };
}

async function typing() {
  const [list, long] = [listOfRows(36), listOfRows(363)];
  const parser = new XMLParser({ ignoreAttributes: false });
  const [first, second] = [await startServer(), await startServer()];
  const [keystroke, parsing] = await race(200, keystrokes(first, list), () => parser.parse(list));
  compare(
    'A keystroke to diagnostics and preview, 218 views',
    keystroke,
    'fast-xml-parser',
    parsing,
    10,
  );
  const [longKeystroke] = await race(40, keystrokes(second, long));
  compare('The same, 2,180 views', longKeystroke, '218 views', keystroke, 12);
  for (const [name, text] of [
    ['weights nested 24 deep', nestedWeights(24)],
    ['a grid of 1,000 cells', gridOfCells(1_000)],
  ]) {
    const client = await startServer();
    row(`The same, ${name}`, ms((await race(30, keystrokes(client, text)))[0]), '', '', '');
    client.stop();
  }
  for (const client of [first, second]) client.stop();
}

async function engine() {
  const { screen, views } = analyze(linearRows()).layout;
  const again = () => {
    for (const view of [screen, ...views]) view.forceLayout();
    measureAndPlace(screen);
  };
  const [ours, yoga] = await race(1_000, again, layOutWithYoga);
  compare(`Measure and layout, ${views.length} views`, ours, 'yoga-layout', yoga, 1);
}

async function commands() {
  const root = writeProject({ 'res/layout/main.xml': listOfRows(3) });
  const [layout, bare] = await race(
    20,
    node(CLI, 'layout', path.join(root, 'res/layout/main.xml'), '--json'),
    node('-e', '0'),
  );
  compare('`plumbline layout` on one file', layout, '`node -e 0`', bare, 5);
  fs.rmSync(root, { recursive: true });
  if (fs.existsSync(APP))
    compare(
      "`plumbline check` on Wikipedia's layouts",
      (await race(5, node(CLI, 'check', APP, '--json')))[0],
      '90 × `node -e 0`',
      90 * bare,
      0.5,
    );
}

async function firstPicture() {
  const client = await startServer(largeProject());
  const time = await elapsed(() => {
    client.type(
      listOfRows(3)
        .replace('"Open"', '"@string/s_0_0"')
        .replace('<Button', '<Button android:labelFor="@id/view_2499"'),
    );
    return client.preview();
  });
  row('The first picture among 10,000 resource files', ms(time), '', '', '');
  client.stop();
}

async function memory() {
  const file = 'app/src/main/res/layout/view_main_drawer.xml';
  const client = await startServer(APP);
  const keystroke = keystrokes(
    client,
    fs
      .readFileSync(path.join(APP, file), 'utf8')
      .replace(/android:text="[^"]*"/, 'android:text="Typed"'),
    'Typed',
    file,
  );
  const sizes = [];
  for (let edit = 1; edit <= 5_000; edit++) {
    await keystroke();
    if (edit % 1_000 === 0) sizes.push(residentMegabytes(client.pid).toFixed(0));
  }
  row(
    'Resident memory with Wikipedia open, after each 1,000 of 5,000 edits',
    `${sizes.join(', ')} MB`,
    '',
    '',
    '250 MB',
  );
  client.stop();
}

console.log(
  `Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}\n`,
);
row('Work', 'Median', 'Baseline', 'Ratio', 'At most');
row('---', '---', '---', '---', '---');
for (const measure of [typing, engine, commands, firstPicture]) await measure();
if (fs.existsSync(APP)) await memory();
else console.log(`\n${APP} was not found, so the figures for a real app are left out.`);
