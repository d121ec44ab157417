import { expect, test } from 'vitest';
import { STANDARD_DEVICES } from '../../../server/src/platform/devices.js';
import { LayoutService } from '../../../server/src/service.js';
import {
  analyze,
  ASSETS,
  boxesOf,
  type Files,
  memoryFileSystem,
  withNamespaces,
  WRAP,
} from '../../support/project.js';

const viewOf = (tag: string, files: Files, settings = {}) =>
  analyze(`<view class="${tag}" ${WRAP}/>`, { files, ...settings }).layout.views[0];

test('a Java class is laid out as the view that it extends', () => {
  const files = {
    'java/a/b/Badge.java':
      'package a.b;\nimport android.widget.*;\n/* class Badge extends View */\npublic class Badge<T extends Number> extends Button implements Runnable {}',
  };
  expect(boxesOf(`<a.b.Badge ${WRAP} android:text="Go"/>`, { files })).toEqual(
    boxesOf(`<Button ${WRAP} android:text="Go"/>`),
  );
  expect(viewOf('a.b.Badge', files).approximate).toBeUndefined();
});

test('Kotlin: constructors, aliases, interfaces first, nested classes and own ancestors', () => {
  const files = {
    'kotlin/a/b/Views.kt': `package a.b
import androidx.cardview.widget.CardView as Card
open class Base @JvmOverloads constructor(context: Context, attrs: AttributeSet? = null) :
    Listener, Card(context, attrs)
class Tile : Base, Listener {
    constructor(context: Context) : super(context) { log("fun onMeasure(") }
    class Square(context: Context) : android.widget.ImageView(context) {
        override fun onMeasure(width: Int, height: Int) {}
    }
}`,
  };
  expect(viewOf('a.b.Tile', files).lineage.slice(0, 3)).toEqual([
    'a.b.Tile',
    'a.b.Base',
    'androidx.cardview.widget.CardView',
  ]);
  expect(viewOf('a.b.Tile', files).approximate).toBeUndefined();
  expect(viewOf('a.b.Tile$Square', files).approximate).toMatch(
    /overrides onMeasure or onLayout.*ImageView/,
  );
});

test('C#: namespaces in either case, and registered names', () => {
  const path = '/s/Resources/layout/a.axml';
  const files = {
    [path]: withNamespaces('<merge><shop.views.Badge/><com.shop.Pill/></merge>'),
    '/s/Shop.csproj': '<Project/>',
    '/s/Views/All.cs': `using Google.Android.Material.Button;\nnamespace Shop.Views;\npublic class Badge : MaterialButton, IDisposable { }
[Register("com.shop.Pill")]\npublic sealed class PillView : global::Android.Widget.TextView { protected override void OnMeasure(int w, int h) { } }`,
  };
  const { views } = new LayoutService(memoryFileSystem(files), ASSETS).analyze(path, {
    device: STANDARD_DEVICES.phone,
  })!.layout;
  expect(views.map(({ lineage }) => lineage[1])).toEqual([
    'com.google.android.material.button.MaterialButton',
    'android.widget.TextView',
  ]);
  expect(views.map(({ approximate }) => approximate !== undefined)).toEqual([false, true]);
});

test('unknown or cyclic ancestry is approximate and says why, and a setting maps any class', () => {
  const files = {
    'java/a/Zoom.java':
      'package a; import other.PhotoView; class Zoom extends PhotoView {} class A extends B {} class B extends A {}',
  };
  expect(viewOf('a.Zoom', files).approximate).toBe(
    'The class PhotoView, which Zoom extends, was not found.',
  );
  expect(viewOf('a.A', files).approximate).toBeDefined();
  const mapped = viewOf('a.Zoom', files, { viewClasses: { 'other.PhotoView': 'ImageView' } });
  expect([mapped.isA('android.widget.ImageView'), mapped.approximate]).toEqual([true, undefined]);
});

test('an unknown tag still shows its children', () => {
  expect(
    boxesOf(
      `<a.Unknown ${WRAP}>\n<View android:layout_width="9px" android:layout_height="7px"/></a.Unknown>`,
    )[2],
  ).toEqual([0, 0, 9, 7]);
});
