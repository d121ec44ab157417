import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { STANDARD_DEVICES } from '../../../server/src/platform/devices.js';
import { LayoutService } from '../../../server/src/service.js';
import {
  ASSETS,
  type Files,
  memoryFileSystem,
  sized,
  values,
  withNamespaces,
} from '../../support/project.js';

const LAYOUT = '/p/src/main/res/layout/a.xml';
const GRADLE = '/home/.gradle/caches/modules-2/files-2.1';
const aar = (content: string) => zipSync({ 'res/values/values.xml': Buffer.from(values(content)) });
const gap = (pixels: number) => aar(`<dimen name="gap">${pixels}px</dimen>`);
const pom = (dependencies = '') =>
  `<project><packaging>aar</packaging><dependencies>${dependencies}</dependencies></project>`;
const cached = (name: string, version: string, archive: Uint8Array, dependencies?: string) => ({
  [`${GRADLE}/com.example/${name}/${version}/1a/${name}-${version}.aar`]: archive,
  [`${GRADLE}/com.example/${name}/${version}/2b/${name}-${version}.pom`]: pom(dependencies),
});

function open(dependencies: string, files: Files, more = '') {
  const all = {
    [LAYOUT]: withNamespaces(`<View ${sized('@dimen/gap')} ${more}/>`),
    '/p/build.gradle': `def kit = '1.2.0'\ndependencies {\n${dependencies}\n}`,
    ...files,
  };
  const service = new LayoutService(memoryFileSystem(all), ASSETS, {
    caches: { gradle: '/home/.gradle', maven: '/home/.m2' },
  });
  const analysis = service.analyze(LAYOUT, { device: STANDARD_DEVICES.phone })!;
  const errors = service.problemsOf(analysis).filter(({ severity }) => severity === 'error');
  return {
    width: analysis.layout.views[0].width,
    isComplete: analysis.project.isComplete,
    notes: analysis.project.notes(),
    errors: errors.map(({ rule }) => rule),
  };
}

test("reads the declared version from Gradle's cache", () => {
  const files = { ...cached('kit', '1.2.0', gap(12)), ...cached('kit', '1.10.0', gap(110)) };
  expect(open('implementation "com.example:kit:$kit"', files)).toMatchObject({
    width: 12,
    isComplete: true,
  });
  expect(open('implementation("com.example:kit")', files).width).toBe(110);
});

test('follows what a library needs, and takes the highest version asked for', () => {
  const needs =
    '<dependency><groupId>com.example</groupId><artifactId>kit</artifactId><version>[2.0.0]</version></dependency>';
  const files = {
    ...cached('kit', '1.2.0', gap(12)),
    ...cached('kit', '2.0.0', gap(20)),
    ...cached('top', '1.0', aar(''), needs),
  };
  expect(open("api 'com.example:top:1.0'\napi 'com.example:kit:1.2.0'", files).width).toBe(20);
});

test("reads a catalog's bundle from Maven's repository, and an AAR in the project", () => {
  const catalog =
    '[versions]\nkit = "3.0"\n[libraries]\nexample-kit = { module = "com.example:kit", version.ref = "kit" }\n[bundles]\nui = ["example-kit"]';
  const files = {
    '/p/gradle/libs.versions.toml': catalog,
    '/home/.m2/com/example/kit/3.0/kit-3.0.aar': gap(30),
    '/home/.m2/com/example/kit/3.0/kit-3.0.pom': pom(),
  };
  expect(open('implementation libs.bundles.ui', files)).toMatchObject({
    width: 30,
    isComplete: true,
  });
  expect(
    open("implementation fileTree(dir: 'libs', include: ['*.aar'])", { '/p/libs/kit.aar': gap(40) })
      .width,
  ).toBe(40);
});

test("knows a library's attributes, and calls one unknown only when every library was found", () => {
  const files = cached(
    'kit',
    '1.2.0',
    aar('<dimen name="gap">1px</dimen><attr name="shimmer" format="boolean"/>'),
  );
  const declared = "implementation 'com.example:kit:1.2.0'";
  expect(open(declared, files, 'app:shimmer="3dp"').errors).toEqual(['InvalidValue']);
  expect(open(declared, files, 'app:glow="true"').errors).toEqual(['UnknownAttribute']);
  expect(
    open(`${declared}\nimplementation 'com.example:absent:1.0'`, files, 'app:glow="true"').errors,
  ).toEqual([]);
  expect(open(`${declared}\nimplementation Libs.other`, files, 'app:glow="true"').errors).toEqual(
    [],
  );
});

test('skips a corrupt or oversized archive with a message, and reads the others', () => {
  const oversized = zipSync({ 'res/raw/zeros': new Uint8Array(51 * 1024 * 1024) }, { level: 1 });
  const files = {
    '/p/libs/a.aar': gap(1).slice(0, 40),
    '/p/libs/b.aar': oversized,
    '/p/libs/c.aar': gap(9),
  };
  expect(open("implementation fileTree('libs')", files)).toMatchObject({
    width: 9,
    isComplete: false,
    notes: [
      'a.aar was skipped: it is not a readable archive.',
      expect.stringMatching(/^b.aar was skipped: .*50 MB/),
    ],
  });
});

test.each([
  [
    "implementation 'com.example:kit:1.2.0'\ntestImplementation 'junit:junit:4.13'\n}\nplugins {\nid 'com.android.application'\nid 'kotlin-android'",
    true,
  ],
  [
    'if (wanted) implementation("com.example:kit:1.2.0")\nadd("debugImplementation", "com.example:kit:1.2.0")',
    true,
  ],
  ["implementation 'com.example:kit:1.2.0',\n'com.example:other:1.0'", false],
  ['configurations.each { add(it.name + "Implementation", other()) }', false],
  ["}\nplugins {\nid 'com.google.gms.google-services'", false],
  ['}\nplugins {\nalias(libs.plugins.shop.android.application)', false],
  ["}\napply from: 'absent.gradle'\n{", false],
  ['}\nandroid { sourceSets { main { res.srcDirs += "$buildDir/icons" } }', false],
  [
    "}\nandroid { sourceSets { main { res.srcDirs = ['src/main/res'] + file('src').listFiles() } }",
    false,
  ],
  ['}\nandroidComponents { onVariants { it.resValues.put(key, value) }', false],
])('takes a build as wholly known only if all of it was understood: %s', (script, isComplete) => {
  expect(open(script, cached('kit', '1.2.0', gap(1))).isComplete).toBe(isComplete);
});

test('follows a multiplatform library to its Android part, and misses any library that is needed', () => {
  const redirect =
    '{ "available-at": { "url": "x", "group": "com.example", "module": "kit-android", "version": "1.0" } }';
  const root = {
    [`${GRADLE}/com.example/kit/1.0/1a/kit-1.0.pom`]: '<project/>',
    [`${GRADLE}/com.example/kit/1.0/2b/kit-1.0.module`]: redirect,
  };
  expect(
    open("api 'com.example:kit:1.0'", { ...root, ...cached('kit-android', '1.0', gap(8)) }),
  ).toMatchObject({ width: 8, isComplete: true });
  expect(open("api 'com.example:kit:1.0'", root).isComplete).toBe(false);
});

test('a resValue that only the build can work out is of its type', () => {
  const script =
    '}\nandroid { resValue "color", "brand", "${look.color}"\nresValue(type = "dimen", name = "gap", value = "${size}dp")';
  expect(open(script, {}, 'android:background="@color/brand"').errors).toEqual([]);
});

test("an attribute that only a flavour's version of the theme sets is no error", () => {
  const theme = (items: string) =>
    values(
      `<attr name="brand" format="color"/><style name="Shop" parent="android:Theme">${items}</style>`,
    );
  const main = {
    '/p/src/main/AndroidManifest.xml': withNamespaces(
      '<manifest><application android:theme="@style/Shop"/></manifest>',
    ),
    '/p/src/main/res/values/v.xml': theme(''),
  };
  const errorsWith = (files: Files) =>
    open('api other()', files, 'android:background="?attr/brand"').errors;
  expect(errorsWith(main)).toEqual(['MissingThemeAttribute']);
  expect(
    errorsWith({
      ...main,
      '/p/src/free/res/values/v.xml': theme('<item name="brand">#F00</item>'),
    }),
  ).toEqual([]);
});
