import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { refactoringsAt } from '../../server/src/diagnostics/refactorings/index.js';
import { complete } from '../../server/src/features/completion/index.js';
import { hoverAt } from '../../server/src/features/hover/index.js';
import { inspectView } from '../../server/src/features/preview/inspection.js';
import { buildPreview } from '../../server/src/features/preview/preview.js';
import { nodeFileSystem, toCorePath } from '../../server/src/host/node-file-system.js';
import { LimitExceeded } from '../../server/src/limits.js';
import { STANDARD_DEVICES } from '../../server/src/platform/devices.js';
import { filesBelow } from '../../server/src/resources/file-system.js';
import { isLayoutPath } from '../../server/src/resources/project/discovery.js';
import { LayoutService } from '../../server/src/service.js';
import { parseXml } from '../../server/src/xml/parser.js';
import { SUITES } from '../conformance/recordings.js';
import { SAMPLE_APP } from '../support/cli.js';
import { ASSETS } from '../support/project.js';
import { runs } from './settings.js';

const RES = toCorePath(`${SAMPLE_APP}/app/src/main/res`);
const MAIN = `${RES}/layout/activity_main.xml`;
const read = (file: string) => fs.readFileSync(file, 'utf8');
const LAYOUTS = [
  ...filesBelow(nodeFileSystem, RES),
  ...filesBelow(nodeFileSystem, toCorePath(SUITES)),
]
  .filter(isLayoutPath)
  .map(read)
  .filter((text) => text.length < 6_000);
const TAGS = [
  ...new Set(LAYOUTS.flatMap((text) => parseXml(text).elements.map(({ tag }) => tag))),
  'merge',
  'include',
  'view',
];
const ATTRIBUTES = [
  ...new Set(LAYOUTS.flatMap((text) => text.match(/ (?:android|app|tools):\w+="[^"]*"/g) ?? [])),
];
const ODD_VALUES = [
  '',
  '0',
  '-1',
  '0dp',
  '-9dp',
  '1e9',
  '99999dp',
  '0.0001',
  '2147483647',
  '-50%',
  '0:0',
  '@null',
  '@id/none',
  '?attr/none',
  '@string/app_name',
  'NaN',
  '@layout/activity_main',
];

/** Everything that the editor asks for after a keystroke. */
function answers(service: LayoutService, offset: number) {
  try {
    const analysis = service.analyze(MAIN, { device: STANDARD_DEVICES.phone })!;
    const { length } = analysis.document.text;
    const at = Math.min(offset, length);
    const problems = service.problemsOf(analysis);
    const preview = buildPreview(analysis, problems);
    const { items } = complete(analysis, at);
    const hover = hoverAt(analysis, at, String);
    const edits = [
      ...problems.flatMap(({ fixes }) => fixes?.() ?? []),
      ...refactoringsAt(analysis, at),
    ].flatMap((fix) => fix.edits);
    const ranges = [
      ...problems,
      ...problems.flatMap(({ related = [] }) => related),
      ...items,
      ...edits,
      ...(hover ? [hover] : []),
    ].map(({ range }) => range);
    expect(
      ranges.filter(({ start, end }) => !(start >= 0 && start <= end && end <= length)),
    ).toEqual([]);
    expect(parseXml(preview.svg).problems).toEqual([]);
    expect(preview.views.filter(({ box }) => box && !box.every(Number.isInteger))).toEqual([]);
    return {
      preview,
      hover,
      inspection: inspectView(analysis, at % Math.max(1, preview.views.length), String),
      labels: items.map(({ label }) => label),
    };
  } catch (error) {
    if (error instanceof LimitExceeded) return error.message;
    throw error;
  }
}

/** Replaces the chosen match of a pattern. */
function replaceOne(text: string, pattern: RegExp, choice: number, replacement: string) {
  const matches = [...text.matchAll(pattern)];
  const match = matches[choice % matches.length];
  return match
    ? text.slice(0, match.index) + replacement + text.slice(match.index + match[0].length)
    : text;
}

const EDIT = fc.oneof(
  fc.record({
    pattern: fc.constant(/[^]{1,9}/g),
    replacement: fc.oneof(fc.constantFrom('<', '>', '"', '/>', '</'), fc.string({ maxLength: 3 })),
  }),
  fc.record({
    pattern: fc.constant(/(?<=<)[A-Za-z][\w.]*/g),
    replacement: fc.constantFrom(...TAGS),
  }),
  fc.record({
    pattern: fc.constant(/(?= android:)/g),
    replacement: fc.constantFrom(...ATTRIBUTES),
  }),
  fc.record({ pattern: fc.constant(/(?<==")[^"]*/g), replacement: fc.constantFrom(...ODD_VALUES) }),
);
const EDITED_LAYOUT = fc
  .tuple(
    fc.constantFrom(...LAYOUTS),
    fc.array(fc.tuple(EDIT, fc.nat(9_999)), { minLength: 1, maxLength: 6 }),
  )
  .map(([layout, edits]) =>
    edits.reduce(
      (text, [{ pattern, replacement }, choice]) => replaceOne(text, pattern, choice, replacement),
      layout,
    ),
  );

const warm = new LayoutService(nodeFileSystem, ASSETS);

test('every prefix of a layout gets through', () => {
  const text = read(`${RES}/layout/item_trail.xml`).replace(/\n +/g, '\n');
  for (let length = 0; length <= text.length; length++) {
    warm.setText(MAIN, text.slice(0, length));
    expect(answers(warm, length)).toHaveProperty('preview');
  }
});

test('any edit of a layout gets through', () => {
  fc.assert(
    fc.property(EDITED_LAYOUT, fc.nat(3_000), (text, offset) => {
      warm.setText(MAIN, text);
      answers(warm, offset % (text.length + 1));
    }),
    runs(400),
  );
});

test('a warm service answers as a fresh one does, whichever files were edited', () => {
  const others = [
    'values/dimens.xml',
    'values/themes.xml',
    'values/colors.xml',
    'drawable/panel.xml',
    'layout/item_trail.xml',
    'menu/destinations.xml',
  ].map((file) => `${RES}/${file}`);
  const change = fc.record({
    path: fc.constantFrom(MAIN, ...others),
    digit: fc.nat(9),
    choice: fc.nat(99),
    closes: fc.nat(5),
  });
  fc.assert(
    fc.property(fc.array(change, { minLength: 1, maxLength: 5 }), (changes) => {
      const service = new LayoutService(nodeFileSystem, ASSETS);
      const texts = new Map<string, string | undefined>();
      for (const { path, digit, choice, closes } of changes) {
        answers(service, 900);
        texts.set(
          path,
          closes === 0
            ? undefined
            : replaceOne(
                texts.get(path) ?? read(path),
                /\d(?=\d*dp|[\dA-F]{4}<)|(?<=@\w+\/)\w/g,
                choice,
                String(digit),
              ),
        );
        service.setText(path, texts.get(path));
      }
      const fresh = new LayoutService(nodeFileSystem, ASSETS);
      for (const [path, text] of texts) fresh.setText(path, text);
      expect(answers(service, 900)).toEqual(answers(fresh, 900));
    }),
    runs(12),
  );
});
