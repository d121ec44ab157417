import { expect, test } from 'vitest';
import { paintLayout } from '../../../server/src/paint/picture.js';
import { analyze, boxesOf, FILL, sized, WRAP } from '../../support/project.js';

const square = (size: string, more = '') => `<View ${sized(size)} ${more}/>`;

test('a tools: attribute overrides its namesake, but not at runtime', () => {
  const xml = square('10px', 'tools:layout_width="20px"');
  expect([boxesOf(xml)[1], boxesOf(xml, { runtime: true })[1]]).toEqual([
    [0, 0, 20, 10],
    [0, 0, 10, 10],
  ]);
});

test("a binding's default applies at design time, and its expression never", () => {
  const xml = `<layout><data><variable name="a" type="B"/></data>\n${square('10px', 'android:visibility="@{a.b ? 1 : 2, default=gone}"')}</layout>`;
  expect([boxesOf(xml)[2], boxesOf(xml, { runtime: true })[2]]).toEqual([null, [0, 0, 10, 10]]);
});

test('tools:parentTag gives a merge its container', () => {
  const xml = `<merge tools:parentTag="LinearLayout" tools:orientation="vertical">\n${square('10px')}\n${square('5px')}</merge>`;
  expect([boxesOf(xml)[3], boxesOf(xml, { runtime: true })[3]]).toEqual([
    [0, 10, 5, 15],
    [0, 0, 5, 5],
  ]);
});

test('a root that waits for a share of its parent is given all of it, but not at runtime', () => {
  const xml = `<View ${sized('10px', '0dp')} android:layout_weight="1"/>`;
  expect([boxesOf(xml)[1], boxesOf(xml, { runtime: true })[1]]).toEqual([
    [0, 0, 10, 2400],
    [0, 0, 10, 0],
  ]);
});

test('tools:showIn draws the layout inside the one that includes it', () => {
  const files = {
    'res/layout/outer.xml': `<FrameLayout ${FILL} android:padding="7px"><include layout="@layout/main"/></FrameLayout>`,
    'res/layout/other.xml': square('1px'),
  };
  expect(
    boxesOf(square('10px', 'android:id="@+id/a" tools:showIn="@layout/outer"'), { files }).a,
  ).toEqual([7, 7, 17, 17]);
  expect(
    boxesOf(square('10px', 'android:id="@+id/a" tools:showIn="@layout/other"'), { files }).a,
  ).toEqual([0, 0, 10, 10]);
});

test('a fragment shows its tools:layout', () => {
  const files = { 'res/layout/page.xml': square('12px', 'android:id="@+id/page"') };
  expect(
    boxesOf(`<fragment ${WRAP} android:name="a.Page" tools:layout="@layout/page"/>`, { files })
      .page,
  ).toEqual([0, 0, 12, 12]);
});

test('sample data is invented for text and pictures', () => {
  const xml = `<LinearLayout ${WRAP}>\n<ImageView ${WRAP} tools:src="@tools:sample/avatars"/><TextView ${WRAP} tools:text="@tools:sample/cities[1]"/></LinearLayout>`;
  expect(paintLayout(analyze(xml)).svg).toMatch(/viewBox="0 0 48 48"[^]*>Nairobi</);
});

test('decorations leave the layout the room between the bars', () => {
  const xml = `<View ${FILL}/>`;
  expect(boxesOf(xml, { decorations: true })[1]).toEqual([0, 63, 1080, 2337]);
  expect(boxesOf(xml, { decorations: true, theme: 'Theme.AppCompat.Light' })[1]).toEqual([
    0,
    63 + 147,
    1080,
    2337,
  ]);
});
