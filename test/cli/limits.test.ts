import fs from 'node:fs';
import { expect, test } from 'vitest';
import { plumbline, writeProject } from '../support/cli.js';
import { FILL, sized, values, withNamespaces, WRAP } from '../support/project.js';

const MEGABYTE = 1024 * 1024;
const frame = (content: string) => withNamespaces(`<FrameLayout ${FILL}>${content}</FrameLayout>`);

/** The command runs in a heap of 512 MB. */
function layOut(main: string, files: Record<string, string> = {}) {
  const root = writeProject({ 'res/layout/main.xml': main, ...files });
  try {
    return plumbline(root, 'layout', 'res/layout/main.xml', '--json');
  } finally {
    fs.rmSync(root, { recursive: true });
  }
}

function doubling(levels: number, last: string) {
  const include = (level: number) => `<include layout="@layout/l${level}"/>`.repeat(2);
  return Object.fromEntries(
    Array.from({ length: levels }, (_, level) => [
      `res/layout/l${level}.xml`,
      withNamespaces(`<merge>${level + 1 < levels ? include(level + 1) : last}</merge>`),
    ]),
  );
}

const chain = Object.fromEntries(
  Array.from({ length: 250 }, (_, level) => [
    `res/layout/l${level}.xml`,
    frame(`<include layout="@layout/l${level + 1}"/>`),
  ]),
);

/** Each level shares out a different remainder, so few of its measures repeat. */
function unevenWeights(levels: number): string {
  if (levels === 0) return '';
  const orientation = levels % 2 ? 'vertical' : 'horizontal';
  const sibling = `<View ${sized(`${(levels % 7) + 1}px`, `${(levels % 5) + 1}px`)} android:layout_weight="1"/>`;
  const content = unevenWeights(levels - 1) || `<View ${WRAP} android:layout_weight="1"/>`;
  return `<LinearLayout ${WRAP} android:orientation="${orientation}" android:layout_weight="${50 + levels}" android:minWidth="${3 * levels}px">${content}${sibling}</LinearLayout>`;
}

test.each([
  ['5,000,000 measure calls', frame(unevenWeights(150)), {}],
  ['5 MB', frame(' '.repeat(5 * MEGABYTE)), {}],
  ['200 levels', frame('<FrameLayout>'.repeat(100_000)), {}],
  ['200 levels', frame('<include layout="@layout/l0"/>'), chain],
  ['20,000 views', frame('<View/>'.repeat(20_001)), {}],
  ['20,000 views', frame('<include layout="@layout/l0"/>'), doubling(40, '')],
  [
    '5,000 rows or columns',
    frame(`<GridLayout ${FILL}><View android:layout_row="2000000000"/></GridLayout>`),
    {},
  ],
  [
    '5,000 rows or columns',
    frame(
      `<TableLayout ${FILL}><TableRow><View android:layout_column="2000000000"/></TableRow></TableLayout>`,
    ),
    {},
  ],
])('refuses by name past %s (%#)', (limit, main, files) => {
  expect(layOut(main, files)).toMatchObject({ status: 2, stderr: expect.stringContaining(limit) });
});

test('takes the most that the limits allow', () => {
  const nested = `<FrameLayout ${WRAP}>`.repeat(199) + '</FrameLayout>'.repeat(199);
  expect(layOut(frame(nested)).rows()[0].views).toHaveLength(200);
  expect(layOut(frame(`<View ${FILL}/>`.repeat(19_999))).rows()[0].views).toHaveLength(20_000);
});

test('skips a values file past 20 MB, says so, and reads the others', () => {
  const { rows, stderr } = layOut(withNamespaces(`<View ${sized('@dimen/gap')}/>`), {
    'res/values/huge.xml': values(' '.repeat(20 * MEGABYTE)),
    'res/values/small.xml': values('<dimen name="gap">7px</dimen>'),
  });
  expect(rows()[0].views[0].box).toEqual([0, 0, 7, 7]);
  expect(stderr).toContain('20 MB');
});

test("never expands or fetches a DOCTYPE's entities", () => {
  const doctype = '<!DOCTYPE r [<!ENTITY size "9px"><!ENTITY file SYSTEM "secret.txt">]>';
  const main =
    doctype +
    withNamespaces(
      `<FrameLayout ${WRAP}><Space ${sized('&size;')}/><Space ${sized('@dimen/a', '@dimen/b')}/></FrameLayout>`,
    );
  const { rows } = layOut(main, {
    'res/values/v.xml':
      doctype + values('<dimen name="a">&size;</dimen><dimen name="b">&file;</dimen>'),
    'res/values/secret.txt': '9px',
  });
  expect(rows()[0].views[0].box).toEqual([0, 0, 0, 0]);
});
