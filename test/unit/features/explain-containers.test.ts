import { describe, expect, test } from 'vitest';
import { inspectView } from '../../../server/src/features/preview/inspection.js';
import { STANDARD_DEVICES } from '../../../server/src/platform/devices.js';
import { analyze } from '../../support/project.js';

const size = (width: string, height: string) =>
  `android:layout_width="${width}" android:layout_height="${height}"`;
const BOX = size('300dp', '200dp');

/** Inspects `@id/it` on a screen where a dp is a pixel. */
function inspect(xml: string) {
  const analysis = analyze(xml, { device: { ...STANDARD_DEVICES.phone, dpi: 160 } });
  const index = analysis.layout.views.findIndex(({ id }) => id === 'it');
  const { why, overlays } = inspectView(analysis, index, String)!;
  return { ...why, marks: overlays.flatMap(({ marks }) => marks) };
}

describe('a linear layout', () => {
  const row = (width: string) => `<LinearLayout ${BOX}>
    <View android:id="@+id/icon" ${size('60dp', '10dp')} />
    <View android:id="@+id/it" ${size(width, '10dp')} android:layout_weight="1" android:layout_gravity="bottom" />
    <View ${size('0dp', '10dp')} android:layout_weight="2" />
  </LinearLayout>`;

  test('tells a share and a place', () => {
    const { width, place, marks } = inspect(row('0dp'));
    expect(width).toContain('weight 1 of 3 of the 240dp left');
    expect(place).toContain('after @id/icon; at the bottom');
    expect(marks).toContainEqual({ kind: 'label', at: [100, 200], text: '1 of 3' });
  });

  test('tells what a weight takes away', () => {
    expect(inspect(row('match_parent')).width).toContain(
      'match_parent gives 300dp, less 20dp: weight 1 of 3 of the 60dp that is lacking',
    );
  });

  test('shows a shared baseline', () => {
    const wrap = size('wrap_content', 'wrap_content');
    const { place, marks } = inspect(`<LinearLayout ${BOX}>
      <TextView ${wrap} android:text="Large" android:textSize="40sp" />
      <TextView android:id="@+id/it" ${wrap} android:text="small" />
    </LinearLayout>`);
    expect(place).toMatch(/dp down to share its siblings' baseline/);
    expect(marks).toMatchObject([{ kind: 'line', dashed: true }]);
  });
});

test('a frame tells a gravity', () => {
  const { place } = inspect(`<FrameLayout ${BOX}>
    <View android:id="@+id/it" ${size('9dp', '9dp')} android:layout_gravity="end|center_vertical" android:layout_marginEnd="8dp" />
  </FrameLayout>`);
  expect(place).toContain('centred vertically and at the right (8dp margin)');
});

test('a relative layout follows a gone anchor, and draws its rules', () => {
  const { width, marks } = inspect(`<RelativeLayout ${BOX}>
    <View android:id="@+id/icon" ${size('40dp', '40dp')} />
    <View android:id="@+id/badge" ${size('9dp', '9dp')} android:layout_toEndOf="@id/icon" android:visibility="gone" />
    <View android:id="@+id/it" ${size('9dp', '20dp')} android:layout_toEndOf="@id/badge" android:layout_alignParentEnd="true" android:layout_marginStart="8dp" />
  </RelativeLayout>`);
  expect(width).toContain(
    "to the right of @id/icon, in place of its gone anchor (8dp margin) and at the parent's right",
  );
  expect(marks).toMatchObject([
    { kind: 'arrow', from: [48, 10], to: [40, 10] },
    { kind: 'arrow', from: [300, 10], to: [300, 10] },
  ]);
});

test('a table names the widest cell of a column', () => {
  const { width, marks } = inspect(`<TableLayout ${BOX} android:stretchColumns="1">
    <TableRow><View ${size('50dp', '9dp')} /><View android:id="@+id/email" ${size('100dp', '9dp')} /></TableRow>
    <TableRow><View android:id="@+id/it" ${size('9dp', '9dp')} android:layout_column="1" /></TableRow>
  </TableLayout>`);
  expect(width).toContain(
    'column 1 is as wide as @id/email (100dp), plus 150dp from stretchColumns',
  );
  expect(marks).toContainEqual({ kind: 'area', box: [50, 0, 300, 9], flexible: true });
});

test('a percent layout tells a percentage and a ratio', () => {
  const { width, height, marks } =
    inspect(`<androidx.percentlayout.widget.PercentFrameLayout ${BOX}>
    <View android:id="@+id/it" app:layout_widthPercent="50%" app:layout_aspectRatio="200%" />
  </androidx.percentlayout.widget.PercentFrameLayout>`);
  expect(width).toContain("50% of the parent's 300dp width");
  expect(height).toContain('its 150dp width divided by the aspect ratio of 200%');
  expect(marks).toContainEqual(expect.objectContaining({ text: '50% × 75dp' }));
});

test('a scroll view tells how far its content scrolls', () => {
  const { height } = inspect(`<ScrollView ${BOX}>
    <View android:id="@+id/it" ${size('9dp', '9dp')} android:minHeight="250dp" />
  </ScrollView>`);
  expect(height).toContain(
    "ignores its child's layout_height; the content scrolls 50dp past the 200dp viewport",
  );
});

test('an absolute layout tells the coordinates', () => {
  const { place } = inspect(`<AbsoluteLayout ${BOX} android:paddingTop="4dp">
    <View android:id="@+id/it" ${size('9dp', '9dp')} android:layout_x="30dp" android:layout_y="20dp" />
  </AbsoluteLayout>`);
  expect(place).toContain('30dp from the left; 20dp from the top, after 4dp of padding');
});
