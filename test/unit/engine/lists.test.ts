import { expect, test } from 'vitest';
import { screenBox } from '../../../server/src/engine/inflate/layout.js';
import { analyze, boxesOf, FILL, sized, WRAP } from '../../support/project.js';

const RECYCLER = 'androidx.recyclerview.widget.RecyclerView';
const files = {
  'res/layout/row.xml': `<View ${sized('match_parent', '100px')}/>`,
  'res/layout/tile.xml': `<View ${sized('200px', '100px')} android:layout_margin="10px"/>`,
  'res/layout/page.xml': `<View ${FILL}/>`,
};

/** The boxes of the views that the list brings in. */
function rowsOf(xml: string, runtime = false) {
  const { layout } = analyze(xml, { files, runtime });
  return layout.views.slice(1).map((view) => {
    const { left, top, right, bottom } = screenBox(view, layout)!;
    return [left, top, right, bottom];
  });
}

test('sample rows are there at design time only', () => {
  const list = `<${RECYCLER} ${sized('match_parent', 'wrap_content')} tools:listitem="@layout/row" tools:itemCount="2"/>`;
  expect(rowsOf(list)).toEqual([
    [0, 0, 1080, 100],
    [0, 100, 1080, 200],
  ]);
  expect(rowsOf(list, true)).toEqual([]);
});

test('a list with no sample layout shows placeholder rows', () => {
  const list = `<ListView android:id="@+id/list" ${WRAP} android:divider="@null" tools:itemCount="3"/>`;
  expect(boxesOf(list).list).toEqual([0, 0, 1080, 3 * 126]);
  expect(boxesOf(list, { runtime: true }).list).toEqual([0, 0, 1080, 0]);
});

test('a header and a footer surround the rows, with dividers between', () => {
  const samples =
    'tools:listheader="@layout/tile" tools:listitem="@layout/row" tools:listfooter="@layout/tile"';
  expect(
    rowsOf(`<ListView ${FILL} android:dividerHeight="5px" ${samples} tools:itemCount="1"/>`),
  ).toEqual([
    [0, 0, 200, 100],
    [0, 105, 1080, 205],
    [0, 210, 200, 310],
  ]);
});

test.each([
  `${RECYCLER} tools:layoutManager="GridLayoutManager" tools:spanCount="2"`,
  `${RECYCLER} app:layoutManager="StaggeredGridLayoutManager" app:spanCount="2"`,
  'GridView android:numColumns="2"',
])('%s fills its columns', (tag) => {
  expect(rowsOf(`<${tag} ${FILL} tools:listitem="@layout/row" tools:itemCount="3"/>`)).toEqual([
    [0, 0, 540, 100],
    [540, 0, 1080, 100],
    [0, 100, 540, 200],
  ]);
});

test('a horizontal list runs from the start and keeps margins', () => {
  const list = `<${RECYCLER} ${FILL} android:layoutDirection="rtl" tools:orientation="horizontal" tools:listitem="@layout/tile" tools:itemCount="2"/>`;
  expect(rowsOf(list)).toEqual([
    [870, 10, 1070, 110],
    [650, 10, 850, 110],
  ]);
});

test.each(['androidx.viewpager.widget.ViewPager', 'androidx.viewpager2.widget.ViewPager2'])(
  '%s shows one page',
  (tag) => {
    expect(rowsOf(`<${tag} ${sized('300px')} tools:listitem="@layout/page"/>`)).toEqual([
      [0, 0, 300, 300],
    ]);
  },
);

test.each(['ListView', 'GridView', RECYCLER])('children written in a %s become its rows', (tag) => {
  expect(rowsOf(`<${tag} ${FILL}><View ${sized('50px')}/></${tag}>`)).toEqual([[0, 0, 50, 50]]);
});

test('a list whose rows hold the list itself comes to an end', () => {
  const list = `<ListView ${FILL} tools:listitem="@layout/main"/>`;
  expect(analyze(list).layout.views.length).toBeLessThan(20);
});
