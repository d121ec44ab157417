import fc from 'fast-check';
import { expect, test } from 'vitest';
import { explainersOf } from '../../../server/src/features/explain/index.js';
import { analyze, boxesOf } from '../../support/project.js';

const WIDGET = 'androidx.constraintlayout.widget';
const FLOW = 'androidx.constraintlayout.helper.widget.Flow';

/** `$` is short for `app:layout_constraint`. */
const inLayout = (height: string, children: string[], tag = `${WIDGET}.ConstraintLayout`) =>
  `<${tag} android:id="@+id/root" android:layout_width="match_parent" android:layout_height="${height}">
    ${children.join('\n').replaceAll('$', 'app:layout_constraint')}
  </${tag}>`;

function column(count: number, isChain: boolean) {
  return Array.from({ length: count }, (_, index) => {
    const top = index === 0 ? '$Top_toTopOf="parent"' : `$Top_toBottomOf="@id/v${index - 1}"`;
    const bottom =
      index === count - 1 ? '$Bottom_toBottomOf="parent"' : `$Bottom_toTopOf="@id/v${index + 1}"`;
    return `<View android:id="@+id/v${index}" android:layout_width="0dp" android:layout_height="2px"
      $Start_toStartOf="parent" $End_toEndOf="parent" ${top} ${isChain ? bottom : ''}/>`;
  });
}

test('follows thousands of constraints in a row, and measures each view twice at most', () => {
  const { layout } = analyze(inLayout('wrap_content', column(2000, false)));
  expect(layout.views.at(-1).top).toBe(3998);
  expect(layout.measureCalls).toBeLessThan(4010);
});

test('spreads a chain of hundreds evenly', () => {
  const boxes = boxesOf(inLayout('1503px', column(300, true)));
  for (let index = 0; index < 300; index++)
    expect(boxes[`v${index}`]).toEqual([0, 3 + 5 * index, 1080, 5 + 5 * index]);
});

test('takes the support library name for the same class', () => {
  const xml = inLayout('16px', column(2, true), 'android.support.constraint.ConstraintLayout');
  expect(boxesOf(xml)).toMatchObject({ v0: [0, 4, 1080, 6], v1: [0, 10, 1080, 12] });
});

test('keeps the constraints of a MotionLayout whose scene is broken', () => {
  const xml = inLayout(
    '16px',
    column(2, true),
    'androidx.constraintlayout.motion.widget.MotionLayout',
  );
  const withScene = xml.replace('android:id="@+id/root"', 'app:layoutDescription="@xml/scene"');
  const files = { 'res/xml/scene.xml': '<MotionScene><Transition' };
  expect(boxesOf(withScene, { files }).v1).toEqual([0, 10, 1080, 12]);
});

const target = fc.constantFrom(
  'parent',
  '@id/root',
  '@id/v0',
  '@id/v1',
  '@id/v2',
  '@id/v3',
  '@id/none',
);
const size = fc.constantFrom('0dp', 'wrap_content', 'match_parent', '40dp', '-3dp');
const number = fc.constantFrom('0', '1', '0.3', '-2', '1e30');
const LINKS = [
  'Start_toStartOf',
  'Start_toEndOf',
  'End_toStartOf',
  'End_toEndOf',
  'Top_toTopOf',
  'Top_toBottomOf',
  'Bottom_toTopOf',
  'Bottom_toBottomOf',
  'Baseline_toBaselineOf',
];
const attributes = fc.record(
  {
    'android:layout_width': size,
    'android:layout_height': size,
    'android:visibility': fc.constantFrom('visible', 'visible', 'gone'),
    'android:orientation': fc.constantFrom('horizontal', 'vertical'),
    'app:constraint_referenced_ids': fc.constantFrom('v0,v1,v2,v3', 'v1,v1', ',none'),
    'app:flow_wrapMode': fc.constantFrom('chain', 'aligned'),
    'app:content': target,
    $Circle: fc.constantFrom('@null', '@null', '@null', '@id/v0'),
    $DimensionRatio: fc.constantFrom('', '1:0', 'W,2:1', '3'),
    $Width_min: fc.constantFrom('wrap', '900dp'),
    $Width_max: fc.constantFrom('wrap', '9dp'),
    $Height_percent: number,
    $Guide_percent: fc.constantFrom('-1', '-1', '-1', '0.5'),
    $Horizontal_weight: number,
    $Vertical_bias: number,
    ...Object.fromEntries(LINKS.map((link) => [`$${link}`, target])),
  },
  { requiredKeys: [] },
);
const tag = fc.constantFrom(
  'View',
  'TextView',
  FLOW,
  ...['Barrier', 'Group', 'Guideline', 'Placeholder'].map((name) => `${WIDGET}.${name}`),
);

const tangle = fc
  .tuple(size, fc.array(fc.tuple(tag, attributes), { minLength: 1, maxLength: 4 }))
  .map(([height, views]) => {
    const children = views.map(([name, values], index) => {
      const pairs = Object.entries(values).map(([key, value]) => `${key}="${value}"`);
      return `<${name} android:id="@+id/v${index}" android:text="Two words" ${pairs.join(' ')}/>`;
    });
    return inLayout(height, children);
  });

function expectSensible(layout) {
  const [explainer] = explainersOf(layout);
  for (const child of layout.children) {
    expect(Object.values(child.frame).every(Number.isInteger)).toBe(true);
    const said = [
      explainer.size(layout, child, 'horizontal'),
      explainer.size(layout, child, 'vertical'),
      explainer.place(layout, child),
      ...[...child.attributes.written.keys()].map((key) =>
        explainer.childAttribute(layout, child, key),
      ),
    ];
    expect(said.join()).not.toMatch(/NaN|undefined/);
  }
  expect(JSON.stringify(explainer.overlay(layout))).not.toContain('null');
}

test('gives whole boxes and readable explanations for any tangle of constraints', () => {
  const property = fc.property(fc.array(tangle, { minLength: 25, maxLength: 25 }), (tangles) => {
    const [frame] = analyze(`<FrameLayout>${tangles.join('')}</FrameLayout>`).layout.views;
    frame.children.forEach(expectSensible);
  });
  fc.assert(property, { numRuns: 8, endOnFailure: true });
});
