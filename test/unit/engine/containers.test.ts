import { describe, expect, test } from 'vitest';
import type { CompoundButton } from '../../../server/src/engine/widgets/text/compound-button.js';
import { LimitExceeded } from '../../../server/src/limits.js';
import { analyze, boxesOf } from '../../support/project.js';

const FILL = 'android:layout_width="match_parent" android:layout_height="match_parent"';
const SQUARE = 'android:layout_width="10px" android:layout_height="10px"';

function nestedWeights(depth: number, size: string, alternates: boolean, across: string): string {
  let xml = '<TextView android:text="Innermost words" SIZES />';
  for (let level = depth; level > 0; level--) {
    const isColumn = alternates && level % 2 === 0;
    const [width, height] = isColumn ? [across, size] : [size, across];
    const sizes = `android:layout_width="${width}" android:layout_height="${height}"`;
    xml = `<LinearLayout android:orientation="${isColumn ? 'vertical' : 'horizontal'}" android:padding="1dp" SIZES>
      <TextView android:text="${level}" ${sizes} android:layout_weight="1" />
      ${xml.replace('SIZES', `${sizes} android:layout_weight="9"`)}
    </LinearLayout>`;
  }
  return xml.replace('SIZES', FILL);
}

describe('weights nested 24 deep', () => {
  // Measuring each level twice would take 2 ** 24 calls.
  test.each([
    ['0dp', 'match_parent', false, 100],
    ['0dp', 'match_parent', true, 100],
    ['0dp', 'wrap_content', false, 100],
    ['wrap_content', 'wrap_content', false, 10_000],
    ['wrap_content', 'wrap_content', true, 10_000],
    ['wrap_content', 'match_parent', true, 20_000],
    ['match_parent', 'match_parent', true, 1_000],
  ])('take few measures at %s by %s, alternating: %s', (size, across, alternates, most) => {
    const { layout } = analyze(nestedWeights(24, size, alternates, across));
    expect(layout.measureCalls).toBeLessThan(most);
  });
});

test('a cycle of relative rules is cut at its first link', () => {
  const boxes = boxesOf(`<RelativeLayout ${FILL}>
    <View android:id="@+id/a" ${SQUARE} android:layout_below="@id/c" />
    <View android:id="@+id/b" ${SQUARE} android:layout_below="@id/a" />
    <View android:id="@+id/c" ${SQUARE} android:layout_below="@id/b" />
  </RelativeLayout>`);
  expect(boxes).toMatchObject({ a: [0, 0, 10, 10], b: [0, 10, 10, 20], c: [0, 20, 10, 30] });
});

test('a cycle of gone anchors counts as a missing anchor', () => {
  const boxes = boxesOf(`<RelativeLayout ${FILL}>
    <View android:id="@+id/a" ${SQUARE} android:visibility="gone" android:layout_below="@id/b" />
    <View android:id="@+id/b" ${SQUARE} android:visibility="gone" android:layout_below="@id/a" />
    <View android:id="@+id/c" ${SQUARE} android:layout_below="@id/b" />
  </RelativeLayout>`);
  expect(boxes.c).toEqual([0, 0, 10, 10]);
});

test.each(['android:layout_column="5000"', 'android:layout_span="2000000000"'])(
  'a table refuses %s',
  (cell) => {
    const xml = `<TableLayout ${FILL}><TableRow><View ${cell} /></TableRow></TableLayout>`;
    expect(() => analyze(xml).layout).toThrow(LimitExceeded);
  },
);

describe('a radio group', () => {
  const files = {
    'res/drawable/mark.xml': `<selector>
      <item android:state_checked="true" android:drawable="@android:color/black" />
      <item android:drawable="@android:color/white" />
    </selector>`,
  };
  function checkedMarks(group: string, ...buttons: string[]) {
    const children = buttons.map(
      (extra) => `<RadioButton android:button="@drawable/mark" ${extra} />`,
    );
    const { views } = analyze(`<RadioGroup ${FILL} ${group}>${children.join('')}</RadioGroup>`, {
      files,
    }).layout;
    return views.slice(1).map((view) => (view as CompoundButton).buttonDrawable!.picture);
  }
  const on = { kind: 'color', color: expect.toSatisfy((color) => (color & 0xffffff) === 0) };
  const off = { kind: 'color', color: expect.toSatisfy((color) => (color & 0xffffff) !== 0) };

  test('checks the button that it names', () => {
    expect(checkedMarks('android:checkedButton="@id/b"', '', 'android:id="@+id/b"')).toEqual([
      off,
      on,
    ]);
  });

  test('keeps only the last checked button', () => {
    const checked = 'android:checked="true"';
    expect(checkedMarks('', checked, checked, '')).toEqual([off, on, off]);
  });
});
