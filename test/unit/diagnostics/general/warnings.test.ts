import { describe, test } from 'vitest';
import { checkFix, checkRule } from '../../../support/rules.js';

const CONSTRAINT_LAYOUT = 'androidx.constraintlayout.widget.ConstraintLayout';
const WRAPS = 'android:layout_width="wrap_content" android:layout_height="wrap_content"';

describe('ObsoleteLayoutParam', () => {
  test.each([
    ['GridLayout', 'android:layout_weight="2"', 'android:layout_columnWeight="2"'],
    ['LinearLayout', 'app:layout_rowWeight="2"', 'android:layout_weight="2"'],
    ['FrameLayout', 'android:layout_centerInParent="true"', 'android:layout_gravity="center"'],
    [
      'LinearLayout',
      'android:layout_centerInParent="true"',
      'android:layout_gravity="center_vertical"',
    ],
    [
      'RelativeLayout',
      'android:layout_gravity="end|bottom"',
      'android:layout_alignParentEnd="true" android:layout_alignParentBottom="true"',
    ],
    [
      CONSTRAINT_LAYOUT,
      'android:layout_below="@+id/a"',
      'app:layout_constraintTop_toBottomOf="@+id/a"',
    ],
    [
      CONSTRAINT_LAYOUT,
      'app:layout_widthPercent="30%"',
      'app:layout_constraintWidth_percent="0.3" android:layout_width="0dp"',
    ],
  ])('under %s, %s becomes its equivalent', (parent, stray, equivalent) => {
    const layout = (attributes: string) => `<${parent}><View ${attributes}/></${parent}>`;
    checkFix('ObsoleteLayoutParam', 'Change to', layout(stray), layout(equivalent));
  });

  test('offers no placement on an axis that has one, and knows which margin wins', () => {
    checkRule(
      'ObsoleteLayoutParam',
      `<FrameLayout>
         <View android:layout_gravity="bottom"
           android:layout_alignParentTop="true"
           ^ has no effect. Remove it.
           android:layout_margin="1dp"
           android:layout_marginTop="2dp"/>
           ^ android:layout_margin overrules it
       </FrameLayout>`,
    );
  });

  test('is silent under a parent that is not known', () => {
    checkRule('ObsoleteLayoutParam', '<merge><View android:layout_weight="1"/></merge>');
    checkRule('ObsoleteLayoutParam', '<a.Row><View android:layout_weight="1"/></a.Row>');
  });
});

test('MissingPrefix takes the namespace that the parent reads', () => {
  const grid = 'androidx.gridlayout.widget.GridLayout';
  checkFix(
    'MissingPrefix',
    'app:layout_row',
    `<${grid}><View layout_row="1"/></${grid}>`,
    `<${grid}><View app:layout_row="1"/></${grid}>`,
  );
  checkRule('MissingPrefix', '<com.example.Chart legend="top"/>');
});

test("NamespaceTypo lets an app's own package be", () => {
  checkRule(
    'NamespaceTypo',
    `<View xmlns:app="http://schemas.android.com/apk/res/com.example"
       xmlns:a="http://schemas.android.com/apk/res/Andriod"/>
                ^ Write http://schemas.android.com/apk/res/android`,
  );
});

test("IncludeLayoutParam copies the included root's sizes", () => {
  const part = '<View android:layout_width="match_parent" android:layout_height="2dp"/>';
  const include = (more: string) =>
    `<FrameLayout><include layout="@layout/part" android:layout_margin="1dp"${more}/></FrameLayout>`;
  checkFix(
    'IncludeLayoutParam',
    'sizes',
    include(''),
    include(' android:layout_width="match_parent" android:layout_height="2dp"'),
    { files: { 'res/layout/part.xml': part } },
  );
});

test('DuplicateIds finds a free id', () => {
  const layout = (id: string) =>
    `<FrameLayout android:id="@+id/a"><View android:id="${id}"/><View android:id="@+id/a_2"/></FrameLayout>`;
  checkFix('DuplicateIds', 'a_3', layout('@id/a'), layout('@+id/a_3'));
});

test('UnusedAttribute heeds a fallback and tools:targetApi', () => {
  checkRule(
    'UnusedAttribute',
    `<FrameLayout>
       <View android:paddingStart="1dp"/>
             ^ came with API 17, and this layout runs from API 15
       <View android:paddingStart="1dp" android:paddingLeft="1dp"/>
       <View android:paddingStart="1dp" tools:targetApi="17"/>
       <View android:paddingHorizontal="1dp"/>
     </FrameLayout>`,
    { minSdk: 15 },
  );
});

test("LegacyFrameMargins moves an only child's margins to the frame", () => {
  checkFix(
    'LegacyFrameMargins',
    'padding',
    `<merge><FrameLayout ${WRAPS}><View android:layout_marginTop="8dp"/></FrameLayout></merge>`,
    `<merge><FrameLayout ${WRAPS} android:paddingTop="8dp"><View/></FrameLayout></merge>`,
    { minSdk: 9 },
  );
});

describe('the attributes of an include', () => {
  const files = {
    'res/layout/one.xml': `<Button ${WRAPS}/>`,
    'res/layout/some.xml': `<merge><Button ${WRAPS} android:layout_gravity="end"/></merge>`,
  };

  test('are lost on a merge', () => {
    checkRule(
      'IncludeLayoutParam',
      `<FrameLayout>
         <include layout="@layout/one" ${WRAPS} android:layout_margin="8dp"/>
         <include layout="@layout/some" ${WRAPS} android:layout_gravity="end"
           android:layout_margin="8dp"/>
           ^ is a merge
       </FrameLayout>`,
      { files },
    );
  });

  test('can hold a zero that nothing grows', () => {
    checkRule(
      'Suspicious0dp',
      `<LinearLayout ${WRAPS}>
         <include layout="@layout/one" android:layout_height="48dp"
           android:layout_width="0dp"/>
                                 ^^^ no layout_weight
       </LinearLayout>`,
      { files },
    );
  });
});
