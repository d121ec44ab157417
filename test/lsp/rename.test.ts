import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { type Client, startServer } from '../support/lsp.js';
import { values } from '../support/project.js';

const LAYOUT = 'kit/src/main/res/layout/a.xml';
let client: Client;

beforeAll(async () => {
  client = await startServer({
    'settings.gradle': "include ':app', ':kit'",
    'app/build.gradle':
      "apply plugin: 'com.android.application'\ndependencies { implementation project(':kit') }",
    'app/src/main/java/Main.kt':
      'import a.kit.R as KitR\nimport com.google.android.material.R as MaterialR\nval own = KitR.string.title\nval theirs = MaterialR.string.title + androidx.core.R.string.title',
    'app/src/androidTest/java/MainTest.java': 'class MainTest { int title = R.string.title; }',
    'kit/build.gradle': "apply plugin: 'com.android.library'",
    'kit/src/main/res/values/v.xml': values('<string name="title">Title</string>'),
    'kit/src/main/res/drawable/dot.xml': '<shape/>',
    'kit/src/debug/res/drawable-hdpi/dot.9.png': '',
    [LAYOUT]: '',
  });
});
afterAll(() => client.stop());

const nameOf = (uri: string) =>
  path.relative(client.root, fileURLToPath(uri)).replaceAll(path.sep, '/');
const rename = (attribute: string, newName: string) =>
  client.request('textDocument/rename', {
    position: client.type(`<View ${attribute}/>`, LAYOUT),
    textDocument: { uri: client.uriOf(LAYOUT) },
    newName,
  });

test("reaches the code of every module and its tests, but not a library's R class", async () => {
  const { changes } = await rename('android:text="@string/ti$0tle"', 'heading');
  const lines = Object.entries(changes).flatMap(([uri, edits]) =>
    edits.map(({ range }) => `${nameOf(uri)}:${range.start.line}`),
  );
  expect(lines.sort()).toEqual([
    'app/src/androidTest/java/MainTest.java:0',
    'app/src/main/java/Main.kt:2',
    `${LAYOUT}:0`,
    'kit/src/main/res/values/v.xml:0',
  ]);
});

test("moves every flavour's file", async () => {
  const { documentChanges } = await rename('android:background="@drawable/d$0ot"', 'spot');
  const moved = documentChanges
    .filter(({ kind }) => kind === 'rename')
    .map(({ newUri }) => nameOf(newUri));
  expect(moved.sort()).toEqual([
    'kit/src/debug/res/drawable-hdpi/spot.9.png',
    'kit/src/main/res/drawable/spot.xml',
  ]);
});

test('refuses a Java keyword', async () => {
  await expect(rename('android:text="@string/ti$0tle"', 'class')).rejects.toThrow('Java keyword');
});
