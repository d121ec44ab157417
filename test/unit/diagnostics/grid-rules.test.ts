import { describe, test } from 'vitest';
import { checkFix, checkRule } from '../../support/rules.js';

const SIZES = 'android:layout_width="match_parent" android:layout_height="match_parent"';
const LIBRARY_GRID = 'androidx.gridlayout.widget.GridLayout';

const grid = (own: string, children: string, tag = 'GridLayout') =>
  `<${tag} ${SIZES} ${own}>\n${children}\n</${tag}>`;

describe('GridLayout', () => {
  test('marks the index or the span that passes the count', () => {
    checkRule(
      'GridLayout',
      grid(
        'android:rowCount="2" android:columnCount="3"',
        `
      <Button android:layout_row="2" />
                                  ^ row 2 is past rowCount 2
      <Button android:layout_columnSpan="2" android:layout_column="2" />
                                         ^ column 2 + span 2 passes columnCount 3
      <Button android:layout_columnSpan="4" android:visibility="gone" />
                                         ^ a span of 4 passes columnCount 3
      <Button android:layout_column="-1" />
                                     ^^ layout_column -1 is negative`,
      ),
    );
  });

  test('lets pass what Android runs', () => {
    const children = `<Button android:layout_columnSpan="0" /><Button /><Button /><Button />
      <Button android:layout_row="0" android:layout_column="0" />`;
    checkRule('GridLayout', grid('android:rowCount="1" android:columnCount="1"', children));
    checkRule(
      'GridLayout',
      grid('', '<Button android:layout_row="2" android:layout_rowSpan="-1" />'),
    );
  });

  test('refuses a negative span that leaves the grid', () => {
    checkRule(
      'GridLayout',
      grid(
        '',
        `
      <Button android:layout_rowSpan="-3" />
                                      ^^ layout_rowSpan -3 is negative`,
      ),
    );
  });

  test('raises the count for every child at once, or moves the child', () => {
    const rows = (first: number) =>
      `<Button app:layout_row="${first}" /><Button app:layout_row="4" />`;
    const before = grid('app:rowCount="2"', rows(2), LIBRARY_GRID);
    checkFix(
      'GridLayout',
      'Raise rowCount to 5',
      before,
      grid('app:rowCount="5"', rows(2), LIBRARY_GRID),
    );
    checkFix(
      'GridLayout',
      'Set layout_row to 1',
      before,
      grid('app:rowCount="2"', rows(1), LIBRARY_GRID),
    );
  });

  test('replaces a negative count', () => {
    const children = '<Button android:layout_row="2" />';
    checkFix(
      'GridLayout',
      'Set rowCount',
      grid('android:rowCount="-1"', children),
      grid('android:rowCount="3"', children),
    );
  });
});

describe('GridNamespace', () => {
  test("marks the other grid's attributes, under the support name too", () => {
    checkRule(
      'GridNamespace',
      grid(
        'app:columnCount="2"',
        `
      <Button android:layout_gravity="end" android:layout_margin="2dp" app:layout_row="1" />
              ^^^^^^^^^^^^^^^^^^^^^^ Write app:layout_gravity`,
        'android.support.v7.widget.GridLayout',
      ),
    );
  });

  test('renames an attribute, or removes it if the right one is there', () => {
    const right = grid('android:rowCount="2"', '');
    checkFix('GridNamespace', 'Change to', grid('app:rowCount="2"', ''), right);
    checkFix('GridNamespace', 'Remove', grid('android:rowCount="2" app:rowCount="3"', ''), right);
  });
});

describe('GridCellCollision', () => {
  const at = (row: number, more = '') =>
    `<Button android:layout_row="${row}" android:layout_column="0" ${more}/>`;

  test('marks a child that lands on another', () => {
    checkRule(
      'GridCellCollision',
      grid(
        '',
        `
      <Button android:id="@+id/save" />
      <Button android:layout_column="0" android:layout_row="0" />
                                     ^ shares row 0, column 0 with @id/save, and they overlap by 88dp × 48dp`,
      ),
    );
  });

  test('lets a cell be shared where nothing is covered', () => {
    checkRule('GridCellCollision', grid('', at(0) + at(0, 'android:visibility="invisible"')));
    checkRule(
      'GridCellCollision',
      grid('', at(0, 'android:layout_gravity="left"') + at(0, 'android:layout_gravity="right"')),
    );
  });

  test('moves the child to a new row, which it adds to the count', () => {
    checkFix(
      'GridCellCollision',
      'Set layout_row to 1',
      grid('android:rowCount="1"', at(0) + at(0)),
      grid('android:rowCount="2"', at(0) + at(1)),
    );
  });
});

describe('GridCellMoved', () => {
  test('leaves a row past the count to the error', () => {
    const children = '<Button /><Button android:layout_row="1" />';
    checkRule('GridCellMoved', grid('android:rowCount="1" android:columnCount="1"', children));
  });

  const inRow = (row: number, more = '') => `<Button android:layout_row="${row}"${more} />`;

  test('tells where the child went', () => {
    checkRule(
      'GridCellMoved',
      grid(
        'android:columnCount="1"',
        `
      <Button />
      <Button android:layout_row="1" />
                                  ^ in row 2, not 1: it looks for a free column from column 1`,
      ),
    );
  });

  test('names both indices of the cell that the child gets', () => {
    const one = 'android:columnCount="1"';
    const named = inRow(1, ' android:layout_column="0"');
    checkFix(
      'GridCellMoved',
      'row 1, column 0',
      grid(one, inRow(0) + inRow(0)),
      grid(one, inRow(0) + named),
    );
  });

  test('names a free column, and raises the count if there is none', () => {
    const column = (index: number) => ` android:layout_column="${index}"`;
    const one = 'android:columnCount="1"';
    checkFix(
      'GridCellMoved',
      'Set layout_column to 0',
      grid(one, inRow(0) + inRow(1)),
      grid(one, inRow(0) + inRow(1, column(0))),
    );
    checkFix(
      'GridCellMoved',
      'Raise columnCount to 2',
      grid(one, inRow(0) + inRow(0)),
      grid('android:columnCount="2"', inRow(0) + inRow(0, column(1))),
    );
  });
});

describe('FixedCellRange', () => {
  const TAG = 'com.example.FixedCellGridLayout';

  test('marks a child outside the counts', () => {
    checkRule(
      'FixedCellRange',
      grid(
        'app:columnCount="2"',
        `
      <Button app:column="1" />
      <Button app:row="1" />
                       ^ row 1 passes rowCount 1, the default
      <Button app:columnSpan="3" />
                              ^ partly outside`,
        TAG,
      ),
    );
  });

  test('says nothing where a binding sets the count', () => {
    checkRule('FixedCellRange', grid('app:rowCount="@{rows}"', '<Button app:row="1" />', TAG));
  });

  test('raises the count', () => {
    const child = '<Button app:row="2" />';
    checkFix(
      'FixedCellRange',
      'Raise',
      grid('app:rowCount="1"', child, TAG),
      grid('app:rowCount="3"', child, TAG),
    );
  });
});
