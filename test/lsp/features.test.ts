import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { type Client, startServer } from '../support/lsp.js';
import { FILL, NAMESPACES, sized, values, withNamespaces, WRAP } from '../support/project.js';

const ANDROID = 'xmlns:android="http://schemas.android.com/apk/res/android"';
const FILES = {
  'res/values/values.xml':
    values(`\r\n<string name="title">![x](http://a.example/x) &lt;b></string>\r\n<dimen name="gap">8dp</dimen>
<dimen name="alias">@dimen/gap</dimen><color name="brand">#3355AA</color>
<declare-styleable name="BadgeView"><attr name="tone"><enum name="calm" value="0"/><enum name="loud" value="1"/></attr></declare-styleable>`),
  'res/values-land/values.xml': values('<dimen name="gap">24dp</dimen>'),
  'res/drawable/dot.xml': `<shape ${ANDROID}><solid android:color="@color/brand"/><size android:width="24dp" android:height="24dp"/></shape>`,
  'res/layout/part.xml': withNamespaces(`<View android:id="@+id/part" ${sized('@dimen/gap')}/>`),
  'java/com/example/BadgeView.java':
    'package com.example;\nimport android.widget.TextView;\npublic class BadgeView extends TextView { int gap = R.dimen.gap; }',
};

let client: Client;
beforeAll(async () => void (client = await startServer(FILES, { inlayHints: true })));
afterAll(() => client.stop());

const items = async (marked: string) => (await client.ask('completion', marked)).items;
const labels = async (marked: string) => (await items(marked)).map(({ label }) => label);
const item = async (marked: string, label: string) =>
  (await items(marked)).find((found) => found.label === label);
const hover = async (marked: string) => (await client.ask('hover', marked)).contents.value;
const nameOf = (uri: string) =>
  path.relative(client.root, fileURLToPath(uri)).replaceAll(path.sep, '/');
const places = (locations) =>
  locations.map(({ uri, range }) => `${nameOf(uri)}:${range.start.line}`);
const inFrame = (child: string) => `<FrameLayout ${FILL}>\n  ${child}\n</FrameLayout>`;

describe('completion', () => {
  test("offers tags, the project's own too, and a new one brings its sizes", async () => {
    expect(await labels(inFrame('<$0'))).toEqual(
      expect.arrayContaining([
        'TextView',
        'include',
        'com.example.BadgeView',
        'androidx.cardview.widget.CardView',
      ]),
    );
    const { textEdit } = await item(inFrame('<Line$0'), 'LinearLayout');
    expect(textEdit.newText).toBe(
      'LinearLayout\n\tandroid:layout_width="${1:wrap_content}"\n\tandroid:layout_height="${2:wrap_content}">\n\t$0\n</LinearLayout>',
    );
    expect((await item(inFrame(`<Text$0 ${WRAP}/>`), 'TextView')).textEdit.newText).toBe(
      'TextView',
    );
  });

  test('closes the open element', async () => {
    expect(await labels(`<FrameLayout ${FILL}>\n  <ScrollView>\n  </$0`)).toEqual(['ScrollView']);
  });

  test('offers the attributes of this view and this parent, less those written', async () => {
    const offered = await labels(
      `<LinearLayout ${FILL}><com.example.BadgeView android:text="a" $0`,
    );
    expect(offered).toEqual(
      expect.arrayContaining([
        'android:layout_weight',
        'android:layout_margin',
        'android:textSize',
        'app:tone',
      ]),
    );
    for (const absent of ['android:text', 'android:layout_row', 'android:scaleType'])
      expect(offered).not.toContain(absent);
  });

  test("a new prefix brings its xmlns, and the file's own prefix is used", async () => {
    const marked = `<androidx.gridlayout.widget.GridLayout ${ANDROID.replace('android=', 'a=')}><View row$0/>`;
    expect((await item(marked, 'app:layout_row')).additionalTextEdits[0].newText).toBe(
      ' xmlns:app="http://schemas.android.com/apk/res-auto"',
    );
    expect(await labels(marked)).toContain('a:padding');
  });

  test.each([
    ['android:visibility="$0', ['gone'], ['bold']],
    ['android:gravity="top|$0"', ['end'], ['top']],
    ['android:padding="12$0"', ['12dp', '@dimen/gap'], ['@string/title']],
    ['android:background="@$0"', ['@drawable/dot', '@color/brand'], ['@dimen/gap']],
    ['android:text="@android:$0"', ['@android:string/cancel'], ['@string/title']],
    ['android:minHeight="?$0"', ['?android:attr/actionBarSize'], ['?android:attr/colorAccent']],
    ['android:layout_below="$0"', ['@id/first'], ['@id/self', '@id/part']],
    ['app:tone="$0"', ['calm', 'loud'], []],
    ['android:text="@{model.$0}"', [], ['@string/title']],
  ])('offers the values of %s', async (attribute, present, absent) => {
    const offered = await labels(
      `<RelativeLayout ${FILL}><View android:id="@+id/first"/>\n<TextView android:id="@+id/self" ${attribute}\n</RelativeLayout>`,
    );
    expect(offered).toEqual(expect.arrayContaining(present));
    expect(offered.filter((label) => absent.includes(label))).toEqual([]);
  });
});

describe('hover', () => {
  const row = (first: string) =>
    `<LinearLayout ${sized('840px')}>\n${first}\n<View ${sized('0dp', '9dp')} android:layout_weight="3"/>\n</LinearLayout>`;

  test('gives a tag its box in dp and px, and the reason for its size', async () => {
    const text = await hover(row(`<Vi$0ew ${sized('0dp', '16dp')} android:layout_weight="1"/>`));
    expect(text).toContain('**80dp × 16dp** at 0dp, 0dp (210px × 42px at 0px, 0px)');
    expect(text).toContain('weight 1 of 4 of the 320dp');
  });

  test('gives a weight what it came to, what it does, its format and its API level', async () => {
    const text = await hover(row(`<View ${sized('0dp', '16dp')} android:layout_weight="$01"/>`));
    expect(text).toMatch(/Here: .*80dp[^]*share of the room[^]*Takes: float\. Since API 1\./);
  });

  test('gives a percentage and a grid spec what they came to', async () => {
    const percent = `<androidx.percentlayout.widget.PercentFrameLayout ${sized('840px')}><View app:layout_widthPercent="2$05%"/>`;
    expect(await hover(percent)).toMatch(/Here: .*80dp/);
    expect(
      await hover(`<GridLayout ${FILL}><View ${sized('40dp')} android:layout_column="$01"/>`),
    ).toMatch(/Here: .*column 1/);
  });

  test('follows a reference to its value, and shows an image', async () => {
    expect(await hover(inFrame('<View android:padding="@dimen/al$0ias"/>'))).toMatch(
      /Value: `8dp \(21px\)`\n\nFrom @dimen\/alias in values\/values.xml → @dimen\/gap/,
    );
    expect(await hover(inFrame('<View android:background="@drawable/d$0ot"/>'))).toMatch(
      /!\[preview\]\(data:image\/svg\+xml;base64,.+\) 24dp × 24dp/,
    );
  });

  test("keeps the user's text out of the Markdown", async () => {
    expect(await hover(inFrame('<TextView android:text="@string/ti$0tle"/>'))).toContain(
      '`"![x](http://a.example/x) <b>"`',
    );
    const text = await hover(
      `<FrameLayout android:id="@+id/[a](b)" ${FILL}><Vi$0ew ${FILL}/></FrameLayout>`,
    );
    expect(text).toContain('@id/\\[a\\](b)');
  });
});

describe('navigation', () => {
  test("goes to a resource's variants, this device's first, and to an own class", async () => {
    expect(
      places(await client.ask('definition', inFrame('<View android:padding="@di$0men/gap"/>'))),
    ).toEqual(['res/values/values.xml:2', 'res/values-land/values.xml:0']);
    expect(places(await client.ask('definition', inFrame('<com.example.Badge$0View/>')))).toEqual([
      'java/com/example/BadgeView.java:2',
    ]);
  });

  test('finds and renames a resource in layouts, values and code', async () => {
    const marked = inFrame('<View android:padding="@dimen/g$0ap" android:tag="a@dimen/gap"/>');
    const found = await client.ask('references', marked, {
      context: { includeDeclaration: false },
    });
    expect(places(found).sort()).toEqual([
      'java/com/example/BadgeView.java:2',
      'res/layout/main.xml:1',
      'res/layout/part.xml:0',
      'res/layout/part.xml:0',
      'res/values/values.xml:3',
    ]);
    const { changes } = await client.ask('rename', marked, { newName: 'gutter' });
    const renamed = TextDocument.applyEdits(
      TextDocument.create('', 'xml', 0, FILES['res/values/values.xml']),
      changes[client.uriOf('res/values/values.xml')],
    );
    expect(renamed).toBe(FILES['res/values/values.xml'].replaceAll('gap', 'gutter'));
  });

  test('renames an id with the rules and helpers that name it', async () => {
    const marked = inFrame(
      '<View android:id="@+id/a$0"/><View android:layout_below="@id/a" app:constraint_referenced_ids="ab, a"/>',
    );
    const { changes } = await client.ask('rename', marked, { newName: 'top' });
    expect(TextDocument.applyEdits(client.document(), changes[client.uriOf()])).toContain(
      '"@+id/top"/><View android:layout_below="@id/top" app:constraint_referenced_ids="ab, top"',
    );
  });

  test("moves a renamed file, and refuses a taken name and the framework's", async () => {
    const { documentChanges } = await client.ask(
      'rename',
      inFrame('<include layout="@layout/pa$0rt"/>'),
      { newName: 'piece' },
    );
    expect(documentChanges.at(-1)).toMatchObject({
      kind: 'rename',
      newUri: client.uriOf('res/layout/piece.xml'),
    });
    await expect(
      client.ask('rename', inFrame('<View android:padding="@dimen/g$0ap"/>'), { newName: 'alias' }),
    ).rejects.toThrow('already exists');
    await expect(
      client.ask('prepareRename', inFrame('<View android:tag="@android:string/o$0k"/>')),
    ).rejects.toThrow('not defined in this project');
  });

  test('links includes and classes', async () => {
    const links = await client.ask(
      'documentLink',
      inFrame('<include layout="@layout/part"/><com.example.BadgeView/>'),
    );
    expect(links.map(({ target }) => target)).toEqual([
      client.uriOf('res/layout/part.xml'),
      `${client.uriOf('java/com/example/BadgeView.java')}#L3`,
    ]);
  });
});

describe('structure', () => {
  const marked = `<Frame$0Layout ${FILL}>\n  <!--\n  -->\n  <View android:id="@+id/dot" ${sized('16dp')}\n    android:background="@color/brand"/>\n</FrameLayout>`;

  test('gives the outline, folds and linked tag names', async () => {
    expect(await client.ask('documentSymbol', marked)).toMatchObject([
      { name: 'FrameLayout', children: [{ name: 'View #dot' }] },
    ]);
    expect(await client.ask('foldingRange', marked)).toEqual([
      { startLine: 0, endLine: 4 },
      { startLine: 3, endLine: 4 },
      { startLine: 1, endLine: 2, kind: 'comment' },
    ]);
    expect(
      (await client.ask('linkedEditingRange', marked)).ranges.map(({ start }) => start.line),
    ).toEqual([0, 5]);
  });

  test('gives swatches and sizes', async () => {
    expect((await client.ask('documentColor', marked))[0].color).toEqual({
      red: 0x33 / 255,
      green: 0x55 / 255,
      blue: 0xaa / 255,
      alpha: 1,
    });
    const hints = await client.ask('inlayHint', marked, {
      range: { start: { line: 3, character: 0 }, end: { line: 5, character: 0 } },
    });
    expect(hints).toMatchObject([{ label: '16dp × 16dp', position: { line: 3, character: 7 } }]);
  });
});

describe('code actions', () => {
  const actions = async (marked: string, only?: string[]) => {
    const start = client.type(marked);
    return client.request('textDocument/codeAction', {
      textDocument: { uri: client.uriOf() },
      range: { start, end: start },
      context: { diagnostics: [], only },
    });
  };

  test('fixes a problem in place', async () => {
    const [fix] = await actions(`<View ${NAMESPACES} ${sized('1$02', '4dp')}/>`, ['quickfix']);
    expect(TextDocument.applyEdits(client.document(), fix.edit.changes[client.uriOf()])).toContain(
      sized('12dp', '4dp'),
    );
  });

  test('creates the file for an extracted string', async () => {
    const extract = (await actions(`<TextView ${WRAP} android:text="Hel$0lo"/>`)).find(
      ({ title }) => title.includes('@string/'),
    );
    expect(extract.edit.documentChanges[0]).toMatchObject({
      kind: 'create',
      uri: client.uriOf('res/values/strings.xml'),
    });
  });
});
