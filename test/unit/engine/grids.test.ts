import { describe, expect, test } from 'vitest';
import { analyze, boxesOf } from '../../support/project.js';

const size = (width: string, height = width) =>
  `android:layout_width="${width}" android:layout_height="${height}"`;
const FILL = size('match_parent');
const cell = (id: string, more = '') => `<View android:id="@+id/${id}" ${size('40px')} ${more} />`;
const grid = (own: string, children: string) =>
  `<GridLayout ${size('wrap_content')} ${own}>${children}</GridLayout>`;

describe('a grid that Android refuses', () => {
  test('shows a child in the row that it names, past the count', () => {
    const { late } = boxesOf(
      grid(
        'android:rowCount="1" android:columnCount="1"',
        cell('first') + cell('late', 'android:layout_row="1" android:layout_column="0"'),
      ),
    );
    expect(late).toEqual([0, 40, 40, 80]);
  });

  test('still wraps the other children at the count', () => {
    const { late, next } = boxesOf(
      grid(
        'android:columnCount="1"',
        cell('first') + cell('late', 'android:layout_column="1"') + cell('next'),
      ),
    );
    expect([late, next]).toEqual([
      [40, 0, 80, 40],
      [0, 40, 40, 80],
    ]);
  });

  test('takes a negative index or span as not written', () => {
    const { odd } = boxesOf(
      grid(
        '',
        cell('first') + cell('odd', 'android:layout_column="-4" android:layout_rowSpan="-2"'),
      ),
    );
    expect(odd).toEqual([40, 0, 80, 40]);
  });
});

describe('a large grid', () => {
  test.each([
    grid('android:columnCount="2000000000" android:visibility="gone"', ''),
    grid('', cell('far', 'android:layout_row="2147483647"')),
    grid('', cell('wide', 'android:layout_columnSpan="5001"')),
  ])('is refused past the limit', (xml) => {
    expect(() => analyze(xml).layout).toThrow('5,000 rows or columns');
  });

  test('measures a weighted child three times at most', () => {
    const child = `<View ${size('0px')} android:layout_rowWeight="1" android:layout_columnWeight="1" />`;
    const { views } = analyze(
      `<GridLayout ${FILL} android:columnCount="20">${child.repeat(1000)}</GridLayout>`,
    ).layout;
    expect(Math.max(...views.map((view) => view.measureCalls))).toBe(3);
    expect(views.at(-1)?.frame).toMatchObject({ right: 1080, bottom: 2400 });
  });
});

describe('without their attrs.xml', () => {
  test('FixedLayout counts offsets from the side of the gravity', () => {
    const child = cell(
      'it',
      'app:layout_gravity="bottom|right" app:layout_x="10px" app:layout_y="20px"',
    );
    const { it } = boxesOf(`<my.app.FixedLayout ${size('200px')}>${child}</my.app.FixedLayout>`);
    expect(it).toEqual([150, 140, 190, 180]);
  });

  test('FixedCellGridLayout fills cells of whole pixels', () => {
    const child =
      '<View android:id="@+id/it" app:row="1" app:column="1" app:columnSpan="2" android:layout_margin="1px" />';
    const { it } = boxesOf(
      `<my.app.FixedCellGridLayout ${size('200px')} app:rowCount="2" app:columnCount="3">${child}</my.app.FixedCellGridLayout>`,
    );
    expect(it).toEqual([67, 101, 197, 199]);
  });
});
