import { test } from 'vitest';
import { checkFix, checkRule } from '../../support/rules.js';

test('marks a bare ampersand and a repeated attribute', () => {
  checkRule(
    'XmlSyntax',
    `<FrameLayout>
       <TextView android:text="Q & A" android:text="again"/>
                                 ^ Write &amp;
                                      ^^^^^^^^^^^^ given twice
     </FrameLayout>`,
  );
});

test('blames the element that is not closed, not its parent', () => {
  checkRule(
    'XmlSyntax',
    `
    <FrameLayout>
      <View>
       ^^^^ never closed
      <View/>
    </FrameLayout>`,
  );
});

test('declares a missing prefix', () => {
  const android = 'xmlns:android="http://schemas.android.com/apk/res/android"';
  const tools = 'xmlns:tools="http://schemas.android.com/tools"';
  checkFix(
    'XmlSyntax',
    'Declare',
    `<View ${android} tools:text="a"/>`,
    `<View ${android} ${tools} tools:text="a"/>`,
  );
});

test('an attribute that is commented out is one fault, and the tag goes on', () => {
  checkRule(
    'XmlSyntax',
    `<View xmlns:android="http://schemas.android.com/apk/res/android"
       <!-- android:alpha="0" -->
       ^^^^ no comment inside a tag
       android:tag="a"/>`,
  );
});
