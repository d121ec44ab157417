import { describe, expect, test } from 'vitest';
import { checkLayout } from '../../../server/src/diagnostics/check.js';
import { applyEdits } from '../../../server/src/diagnostics/edits.js';
import { analyze, type Files } from '../../support/project.js';
import { checkFix, checkRule } from '../../support/rules.js';

const size = (width: string, height: string) =>
  `android:layout_width="${width}" android:layout_height="${height}"`;
const FILL = size('match_parent', 'match_parent');
const WRAP = size('wrap_content', 'wrap_content');
const PERCENT = 'androidx.percentlayout.widget.PercentFrameLayout';
const CONSTRAINT = 'androidx.constraintlayout.widget.ConstraintLayout';

const group = (tag: string, attributes: string, ...children: string[]) =>
  `<${tag} ${attributes}>${children.join('')}</${tag}>`;
const row = (attributes: string, ...children: string[]) =>
  group('LinearLayout', `${FILL} ${attributes}`, ...children);
const button = (attributes: string) => `<Button android:text="Go" ${attributes} />`;
const weighted = (width: string, weight: number, more = '') =>
  button(`${size(width, 'wrap_content')} android:layout_weight="${weight}" ${more}`);
const ZERO_WIDE = size('0dp', 'wrap_content');
const table = (attributes: string) =>
  group('TableLayout', `${FILL} ${attributes}`, group('TableRow', '', button(''), button('')));
const pane = group('FrameLayout', `${ZERO_WIDE} android:layout_weight="1"`);

/** A rule, a layout that breaks it, the text at fault, a part of the message, and the number of cures. */
const FAULTS: [string, string, string, string, number, Files?][] = [
  [
    'InvertedWeights',
    group(
      'LinearLayout',
      size('320dp', '48dp'),
      weighted('match_parent', 1),
      weighted('match_parent', 3),
    ),
    'match_parent',
    'give 240dp and 80dp. Write 0dp to get 80dp and 240dp',
    1,
  ],
  [
    'WeightSumMismatch',
    row('android:weightSum="2"', weighted('0dp', 1), weighted('0dp', 2)),
    '2',
    'add up to 3',
    2,
  ],
  ['WeightSumMismatch', row('android:weightSum="2"', button(WRAP)), '2', 'no effect', 1],
  ['Orientation', row('', button(FILL), button(WRAP)), 'LinearLayout', 'pushes the Button', 1],
  ['Suspicious0dp', row('', button(ZERO_WIDE)), '0dp', 'no layout_weight', 3],
  [
    'Suspicious0dp',
    row('android:orientation="vertical"', weighted('0dp', 1)),
    '0dp',
    'grows only the height',
    3,
  ],
  [
    'Suspicious0dp',
    group('GridLayout', FILL, button(ZERO_WIDE)),
    '0dp',
    'no layout_columnWeight',
    3,
  ],
  [
    'Suspicious0dp',
    group('RelativeLayout', FILL, button(`${ZERO_WIDE} android:layout_alignParentEnd="true"`)),
    '0dp',
    'both of its edges',
    2,
  ],
  [
    'Suspicious0dp',
    group(PERCENT, FILL, button('app:layout_widthPercent="50%"')),
    'Button',
    '16,777,215px',
    2,
  ],
  [
    'Suspicious0dp',
    group(CONSTRAINT, FILL, button(`${ZERO_WIDE} app:layout_constraintStart_toStartOf="parent"`)),
    '0dp',
    'wraps the content',
    2,
  ],
  [
    'PercentOverflow',
    group(
      PERCENT,
      FILL,
      button(`${WRAP} app:layout_widthPercent="90%" app:layout_marginPercent="10%"`),
    ),
    '90%',
    '90% + 10% + 10% = 110%',
    1,
  ],
  [
    'PercentUnbounded',
    group(
      'ScrollView',
      FILL,
      group(
        PERCENT,
        size('match_parent', '200dp'),
        button(`${WRAP} app:layout_heightPercent="50%"`),
      ),
    ),
    '50%',
    'ignores the height',
    1,
  ],
  [
    'PercentUnbounded',
    group(PERCENT, WRAP, button(`${WRAP} app:layout_widthPercent="50%"`)),
    '50%',
    'wraps its content',
    1,
  ],
  [
    'AspectRatioIgnored',
    group(
      PERCENT,
      FILL,
      button(`${WRAP} app:layout_widthPercent="50%" app:layout_aspectRatio="178%"`),
    ),
    'app:layout_aspectRatio',
    'no effect',
    2,
  ],
  [
    'CircularDependency',
    group(
      'RelativeLayout',
      FILL,
      button(
        `android:id="@+id/a" ${WRAP} android:layout_toStartOf="@id/b" android:layout_toLeftOf="@id/b"`,
      ),
      button(`android:id="@+id/b" ${WRAP} android:layout_toEndOf="@id/a"`),
    ),
    '@id/b',
    '@id/a has layout_toStartOf @id/b and @id/b has layout_toEndOf @id/a',
    2,
  ],
  [
    'NotSibling',
    group(
      'RelativeLayout',
      FILL,
      group('FrameLayout', `android:id="@+id/box" ${WRAP}`, button(`android:id="@+id/a" ${WRAP}`)),
      button(`${WRAP} android:layout_below="@id/a"`),
    ),
    '@id/a',
    'Name @id/box',
    2,
  ],
  [
    'NotSibling',
    group(
      CONSTRAINT,
      FILL,
      button(`android:id="@+id/a" ${WRAP} app:layout_constraintTop_toTopOf="@id/a"`),
    ),
    '@id/a',
    'itself',
    1,
  ],
  ['TableColumnRange', table('android:stretchColumns="0,2"'), '0,2', 'the last is 1', 2],
  [
    'ScrollViewCount',
    group('ScrollView', FILL, '<include layout="@layout/pair" />'),
    'include',
    'has 2',
    1,
    { 'res/layout/pair.xml': group('merge', '', button(WRAP), button(WRAP)) },
  ],
  [
    'ScrollViewSize',
    group('HorizontalScrollView', WRAP, button(FILL)),
    'match_parent',
    'the width of its content',
    2,
  ],
  ['InefficientWeight', row('', weighted('wrap_content', 1)), 'wrap_content', 'Write 0dp', 1],
  [
    'NestedWeights',
    row('', group('LinearLayout', `${ZERO_WIDE} android:layout_weight="1"`, weighted('0dp', 2))),
    '2',
    'has one too',
    0,
  ],
  ['DisableBaselineAlignment', row('', pane, pane), 'LinearLayout', 'extra time', 1],
  [
    'NestedScrolling',
    group('ScrollView', FILL, `<ListView ${WRAP} />`),
    'ListView',
    'the same way',
    0,
  ],
];

const NEAR_MISSES: [string, string, string][] = [
  [
    'InvertedWeights',
    'equal weights',
    row('', weighted('match_parent', 1), weighted('match_parent', 1)),
  ],
  [
    'InvertedWeights',
    'table cells',
    group(
      'TableLayout',
      FILL,
      group('TableRow', '', weighted('match_parent', 1), weighted('match_parent', 2)),
    ),
  ],
  [
    'WeightSumMismatch',
    'float rounding',
    row('android:weightSum="0.3"', weighted('0dp', 0.1), weighted('0dp', 0.2)),
  ],
  [
    'WeightSumMismatch',
    'a gone alternative',
    row(
      'android:weightSum="1"',
      weighted('0dp', 1),
      weighted('0dp', 1, 'android:visibility="gone"'),
    ),
  ],
  ['Orientation', 'a last child that fills', row('', button(WRAP), button(FILL))],
  ['Suspicious0dp', 'a root', button(ZERO_WIDE)],
  [
    'Suspicious0dp',
    'a spacer',
    row('', `<Space ${size('0dp', '0dp')} android:layout_weight="1" />`),
  ],
  [
    'Suspicious0dp',
    'a view that catches the focus',
    row('', `<LinearLayout ${size('0px', '0px')} />`),
  ],
  [
    'Suspicious0dp',
    'a bound weight',
    row('', button(`${ZERO_WIDE} android:layout_weight="@{item.weight}"`)),
  ],
  [
    'PercentOverflow',
    'exactly 100%',
    group(
      PERCENT,
      FILL,
      button(`${WRAP} app:layout_widthPercent="80%" app:layout_marginPercent="10%"`),
    ),
  ],
  [
    'PercentUnbounded',
    'the other axis',
    group(
      'ScrollView',
      FILL,
      group(PERCENT, FILL, button(`${WRAP} app:layout_widthPercent="50%"`)),
    ),
  ],
  [
    'NotSibling',
    "a stub's inflated id",
    group(
      'RelativeLayout',
      FILL,
      `<ViewStub ${WRAP} android:inflatedId="@+id/a" />`,
      button(`${WRAP} android:layout_below="@id/a"`),
    ),
  ],
  ['TableColumnRange', 'all columns', table('android:stretchColumns="*"')],
  ['InefficientWeight', 'a wrapping row', group('LinearLayout', WRAP, weighted('wrap_content', 1))],
  [
    'NestedScrolling',
    'the other direction',
    group('HorizontalScrollView', FILL, `<ListView ${WRAP} />`),
  ],
];

describe.each(FAULTS)('%s, case %#', (rule, xml, marked, message, cures, files) => {
  const problemsIn = (text: string) => {
    const analysis = analyze(text, { files });
    return {
      document: analysis.document,
      problems: checkLayout(analysis).filter((problem) => problem.rule === rule),
    };
  };

  test('is reported once, at the text at fault', () => {
    const { document, problems } = problemsIn(xml);
    const found = problems.map(({ range, message }) => [
      document.text.slice(range.start, range.end),
      message,
    ]);
    expect(found).toEqual([[marked, expect.stringContaining(message)]]);
  });

  test('is removed by each of its fixes, which leave well-formed XML', () => {
    const { document, problems } = problemsIn(xml);
    const fixes = (problems[0].fixes?.() ?? []).filter(({ title }) => !/ignore/i.test(title));
    expect(fixes).toHaveLength(cures);
    for (const { edits } of fixes) {
      const after = problemsIn(applyEdits(document.text, edits));
      expect([...after.problems, ...after.document.problems]).toEqual([]);
    }
  });
});

test.each(NEAR_MISSES)('%s is silent for %s', (rule, _name, xml) => {
  checkRule(rule, xml);
});

test("wrapping a scroll view's children indents their markup and keeps their text", () => {
  checkFix(
    'ScrollViewCount',
    'Wrap',
    `<ScrollView ${FILL}>
  <TextView ${WRAP}
    android:text="one
  two" />
  <!-- Last -->
  <Button ${WRAP} />
</ScrollView>`,
    `<ScrollView ${FILL}>
  <LinearLayout ${size('match_parent', 'wrap_content')} android:orientation="vertical">
    <TextView ${WRAP}
      android:text="one
  two" />
    <!-- Last -->
    <Button ${WRAP} />
  </LinearLayout>
</ScrollView>`,
  );
});
