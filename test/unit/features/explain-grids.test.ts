import { describe, expect, test } from 'vitest';
import { outcomeOf, whyPlace, whySize } from '../../../server/src/features/explain/general.js';
import { explainersOf } from '../../../server/src/features/explain/index.js';
import { STANDARD_DEVICES } from '../../../server/src/platform/devices.js';
import { analyze } from '../../support/project.js';

const view = (id: string, width: number, more = '') =>
  `<View android:id="@+id/${id}" android:layout_width="${width}dp" android:layout_height="20dp" ${more} />`;

/** A container of 300 × 100 on a screen where a dp is a pixel, and its child `@id/it`. */
function layOut(tag: string, own: string, children: string[], rtl = false) {
  const xml = `<${tag} android:layout_width="300dp" android:layout_height="100dp" ${own}>${children.join('')}</${tag}>`;
  const { views } = analyze(xml, { device: { ...STANDARD_DEVICES.phone, dpi: 160, rtl } }).layout;
  const [container] = views;
  const marks = explainersOf(container)[0].overlay?.(container);
  return { container, it: views.find(({ id }) => id === 'it')!, marks };
}

describe('a grid', () => {
  const TWO = 'android:columnCount="2"';
  const FILL = 'android:layout_gravity="fill_horizontal"';
  const weight = (amount: number) => `android:layout_columnWeight="${amount}"`;

  test('names the child that sizes a column', () => {
    const { it, container } = layOut('GridLayout', TWO, [
      view('email', 120),
      view('b', 30),
      view('it', 10, FILL),
    ]);
    expect(whySize(it, 'horizontal')).toBe('fills its cell; column 0 is as wide as @id/email');
    expect(whyPlace(it)).toContain(
      'row 1, column 0 (the next free cell), filling the width and at the top',
    );
    expect(outcomeOf(container, 'android:columnCount')).toBe('2 columns: 120dp, 180dp');
  });

  test('tells what a weight came to, against the other columns only', () => {
    const { it } = layOut('GridLayout', TWO, [
      view('it', 30, weight(1)),
      view('b', 0, weight(2)),
      view('c', 30, weight(1)),
    ]);
    expect(outcomeOf(it, 'android:layout_columnWeight')).toBe(
      'weight 1 of 3 adds 90dp to column 0',
    );
  });

  test('tells why a column takes the rest', () => {
    const { it } = layOut('GridLayout', TWO, [view('it', 10, FILL), view('b', 50)]);
    expect(whySize(it, 'horizontal')).toContain(
      'column 0 is 250dp: every view in it has a gravity',
    );
  });

  test('tells that a child was moved', () => {
    const { it } = layOut('GridLayout', TWO, [
      view('a', 10),
      view('b', 10),
      view('it', 10, 'android:layout_row="0"'),
    ]);
    expect(outcomeOf(it, 'android:layout_row')).toContain('row 0 has no room left');
  });

  test('draws lines, indices, spans and flexible tracks, mirrored', () => {
    const span = `android:layout_columnSpan="2" ${FILL}`;
    const { marks } = layOut(
      'GridLayout',
      TWO,
      [view('a', 50), view('b', 10, FILL), view('c', 10, span)],
      true,
    );
    expect(marks).toEqual(
      expect.arrayContaining([
        { kind: 'line', from: [250, 0], to: [250, 100], dashed: true },
        { kind: 'label', at: [275, 7], text: '0' },
        { kind: 'area', box: [0, 0, 250, 100], flexible: true },
        { kind: 'area', box: [0, 20, 300, 100] },
      ]),
    );
  });
});

describe('the fixed containers', () => {
  test('count cells', () => {
    const { it } = layOut('my.FixedCellGridLayout', 'app:columnCount="3"', [
      view('it', 1, 'app:column="1" app:columnSpan="2"'),
    ]);
    expect(whySize(it, 'horizontal')).toBe('2 cells of 100dp (300dp in 3 columns)');
    expect(whyPlace(it)).toBe('row 0, columns 1 to 2');
  });

  test('say where an offset counts from', () => {
    const { it } = layOut('my.FixedLayout', '', [
      view('it', 10, 'app:layout_gravity="right" app:layout_x="8dp"'),
    ]);
    expect(whyPlace(it)).toBe('8dp from the right, 0dp from the top');
  });
});

describe('a flexbox', () => {
  const TAG = 'com.google.android.flexbox.FlexboxLayout';

  test('tells how an item wrapped and grew', () => {
    const { it, marks } = layOut(TAG, 'app:flexWrap="wrap"', [
      view('a', 250),
      view('it', 100, 'app:layout_flexGrow="0.3"'),
    ]);
    expect(whySize(it, 'horizontal')).toBe(
      'grown from 100dp by flexGrow 0.3 of 0.3 of the 200dp left in its line',
    );
    expect(whyPlace(it)).toContain('item 1 of 1 in line 2 of 2 (no room in the line before)');
    expect(marks).toContainEqual({ kind: 'area', box: [0, 20, 300, 40], flexible: true });
  });

  test('tells how an item shrank, or why it did not', () => {
    const shrunk = layOut(TAG, '', [view('a', 250), view('it', 150)]).it;
    expect(whySize(shrunk, 'horizontal')).toContain(
      'flexShrink 1 of 2 of the 100dp that its line is over',
    );
    const held = layOut(TAG, '', [
      view('a', 250),
      view('it', 150, 'app:layout_minWidth="140dp"'),
    ]).it;
    expect(whySize(held, 'horizontal')).toBe('held to layout_minWidth');
  });
});
