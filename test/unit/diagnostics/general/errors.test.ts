import { describe, test } from 'vitest';
import { checkFix, checkRule } from '../../../support/rules.js';

const SIZED = 'android:layout_width="1dp" android:layout_height="1dp"';
const VALUES = {
  'res/values/values.xml': `<resources>
    <string name="title">Orders</string>
    <attr name="surface" format="color"/>
    <style name="Plain" parent="android:Theme.Material"/>
    <style name="Padded" parent=""><item name="android:padding">@string/title</item></style>
  </resources>`,
};
/** A folder of libraries stands for all of them, even when it is empty. */
const COMPLETE = { files: VALUES, libraryFolder: '/app/libs' };

describe('RequiredSize', () => {
  test('names what is missing, and adds it in the style of the tag', () => {
    checkFix(
      'RequiredSize',
      'layout_height to wrap_content',
      '<FrameLayout style="@style/Unknown"><View\n  android:layout_width="1dp"/></FrameLayout>',
      '<FrameLayout style="@style/Unknown"><View\n  android:layout_width="1dp"\n  android:layout_height="wrap_content"/></FrameLayout>',
    );
  });

  test('blames the include for a root that has no sizes', () => {
    checkRule(
      'RequiredSize',
      `<FrameLayout ${SIZED}>
         <include layout="@layout/part"/>
          ^^^^^^^ View in @layout/part lacks layout_width and layout_height
       </FrameLayout>`,
      { files: { 'res/layout/part.xml': '<View/>' } },
    );
  });

  test.each([
    ['a merge', '<merge><View/></merge>'],
    ['an unknown parent', `<com.example.Flow ${SIZED}><View/></com.example.Flow>`],
    ['an unknown style', '<View style="@style/FromSomeLibrary"/>'],
    ['a root meant for a grid', '<View android:layout_column="1"/>'],
    [
      'a binding',
      '<layout><View android:layout_width="@{w}" android:layout_height="1dp"/></layout>',
    ],
  ])('is silent about %s', (_, xml) => checkRule('RequiredSize', xml));

  test.each(['inflater.inflate(R.layout.main, null)', 'MainBinding.inflate(layoutInflater)'])(
    'is silent about a root that code inflates with no parent: %s',
    (call) => checkRule('RequiredSize', '<View/>', { files: { 'java/Screen.kt': call } }),
  );

  test('speaks of a root that code inflates into a parent', () => {
    const files = { 'java/Row.kt': 'MainBinding.inflate(inflater, parent, false)' };
    checkRule('RequiredSize', '<View/>\n ^^^^ Add both', { files });
  });
});

describe('UnknownAttribute', () => {
  test.each([
    ['android:textColour', 'android:textColor'],
    ['android:weight', 'android:layout_weight'],
    ['app:layout_weight', 'android:layout_weight'],
    ['android:style', 'style'],
  ])('changes %s to %s', (written, meant) => {
    const layout = (name: string) => `<LinearLayout><TextView ${name}="@null"/></LinearLayout>`;
    checkFix('UnknownAttribute', meant, layout(written), layout(meant), COMPLETE);
  });

  test('is silent about what a library that was not found may declare', () => {
    checkRule('UnknownAttribute', '<View app:glow="1"/>');
    checkRule('UnknownAttribute', '<com.example.Lamp app:glow="1"/>', COMPLETE);
    checkRule('UnknownAttribute', '<layout><View android:glow="@{on}"/></layout>', COMPLETE);
  });
});

describe('InvalidValue', () => {
  test.each([
    ['layout_width', '48', '48dp'],
    ['layout_width', '-1', 'match_parent'],
    ['textSize', '14', '14sp'],
    ['padding', '1,5 DP', '1.5dp'],
    ['padding', '@attr/actionBarSize', '?attr/actionBarSize'],
    ['alpha', '50%', '0.5'],
    ['gravity', 'centre_vertical end', 'center_vertical|end'],
    ['imeOptions', 'done', 'actionDone'],
    ['enabled', 'ture', 'true'],
    ['textColor', 'rgb(255, 0, 8)', '#FF0008'],
    ['textColor', 'white', '@android:color/white'],
    ['id', 'name', '@+id/name'],
    ['id', '@+id/my name', '@+id/my_name'],
  ])('changes %s="%s" to %s', (name, written, meant) => {
    const layout = (value: string) => `<TextView android:${name}="${value}"/>`;
    checkFix('InvalidValue', meant, layout(written), layout(meant));
  });

  test('finds a wrong type in a style, and only where the view reads it', () => {
    checkRule(
      'InvalidValue',
      `<FrameLayout android:textSize="@string/title">
         <View style="@style/Padded"/>
                      ^^^^^^^^^^^^^ android:padding in @style/Padded is read as a dimension
       </FrameLayout>`,
      { files: VALUES },
    );
  });

  test('lets an id stand for an attribute declared as an integer', () => {
    checkRule('InvalidValue', '<RadioGroup android:checkedButton="@+id/first"/>');
  });

  test('allows for a member that a newer library may have', () => {
    checkRule('InvalidValue', '<Button app:iconGravity="diagonal"/>');
  });
});

describe('UnknownResource and UnknownId', () => {
  test('suggest a near name', () => {
    checkRule(
      'UnknownResource',
      `<FrameLayout>
         <TextView android:text="@string/titel"/>
                                 ^^^^^^^^^^^^^ Write @string/title
         <View android:background="@color/white"/>
                                   ^ Write @android:color/white
       </FrameLayout>`,
      COMPLETE,
    );
    checkRule(
      'UnknownId',
      `<RelativeLayout android:id="@+id/first">
         <View android:layout_below="@id/frist"/>
                                     ^^^^^^^^^ Write @id/first
       </RelativeLayout>`,
      COMPLETE,
    );
  });

  test("judge only the framework's names while libraries are missing", () => {
    checkRule('UnknownId', '<View android:labelFor="@id/elsewhere"/>');
    checkRule(
      'UnknownResource',
      `<TextView android:text="@string/elsewhere"
         android:hint="@android:string/okay"/>
                       ^ does not exist`,
    );
  });

  test("know that an enum's members are ids", () => {
    const attrs = '<resources><attr name="to"><enum name="parent" value="0"/></attr></resources>';
    const options = { ...COMPLETE, files: { 'res/values/attrs.xml': attrs } };
    checkRule('UnknownId', '<View android:labelFor="@id/parent"/>', options);
  });
});

describe('MissingThemeAttribute', () => {
  const layout = '<View android:background="?attr/surface"/>';
  const marked = `${layout}\n                          ^ which Plain does not set`;
  const manifest = `<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application android:theme="@style/Plain"/></manifest>`;
  const files = { ...VALUES, 'AndroidManifest.xml': manifest };
  const otherTheme = {
    'res/values/other.xml':
      '<resources><style name="Other" parent=""><item name="surface">#FFF</item></style></resources>',
  };

  test("trusts the manifest's theme only while no other style sets the attribute", () => {
    checkRule('MissingThemeAttribute', marked, { files, theme: undefined });
    checkRule('MissingThemeAttribute', layout, {
      files: { ...files, ...otherTheme },
      theme: undefined,
    });
    checkRule('MissingThemeAttribute', marked, {
      files: { ...files, ...otherTheme },
      theme: 'Plain',
    });
  });

  test('is silent when the theme is a guess or not wholly known', () => {
    checkRule('MissingThemeAttribute', layout, { files: VALUES, theme: undefined });
    checkRule('MissingThemeAttribute', layout, { files: VALUES, theme: 'Theme.OfSomeLibrary' });
  });

  test('knows the theme that a Material view enforces', () => {
    const card = '<com.google.android.material.card.MaterialCardView/>';
    checkRule('MissingThemeAttribute', `${card}\n ^ Theme.Material3`, { theme: 'Theme.AppCompat' });
    checkRule('MissingThemeAttribute', card, { theme: 'Theme.Material3.Light' });
  });
});

test.each([
  ['Linearlayout', 'LinearLayout'],
  ['CardView', 'androidx.cardview.widget.CardView'],
  ['android.view.FrameLayout', 'FrameLayout'],
])('MissingClass changes both tags of %s', (written, meant) => {
  checkFix('MissingClass', meant, `<${written}></${written}>`, `<${meant}></${meant}>`);
});

test('ChildInNonViewGroup moves the children out, and keeps their formatting', () => {
  checkFix(
    'ChildInNonViewGroup',
    'Move',
    '<FrameLayout>\n  <Button>\n    <View\n      android:alpha="1"/>\n  </Button>\n</FrameLayout>',
    '<FrameLayout>\n  <Button />\n  <View\n    android:alpha="1"/>\n</FrameLayout>',
  );
});

test('InvalidInclude names each link of a cycle', () => {
  checkRule(
    'InvalidInclude',
    `<FrameLayout>
       <include layout="@layout/part"/>
                        ^^^^^^^^^^^^ main → part → main
     </FrameLayout>`,
    { files: { 'res/layout/part.xml': '<merge><include layout="@layout/main"/></merge>' } },
  );
});
