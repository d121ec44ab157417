import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { zipSync } from 'fflate';
import { afterEach, expect, test } from 'vitest';
import { type Client, eventually, MAIN, startServer } from '../support/lsp.js';
import { FILL, sized, values, withNamespaces, WRAP } from '../support/project.js';

let client: Client;
afterEach(() => client.stop());

const widthOf = async (index = 0, configuration?: object) => {
  const { box } = (await client.preview(configuration)).views[index];
  return box[2] - box[0];
};
const PAST_THE_COUNT = `<GridLayout ${FILL} android:rowCount="2">\n<Space android:layout_row="2"/>\n</GridLayout>`;

test('pushes diagnostics with the version, the rule, its page and the other party', async () => {
  client = await startServer();
  client.type(PAST_THE_COUNT);
  const problem = (await client.diagnostics()).find(({ code }) => code === 'GridLayout')!;
  expect(problem).toMatchObject({
    severity: 1,
    range: { start: { line: 1, character: 27 }, end: { line: 1, character: 28 } },
  });
  expect(problem.relatedInformation![0].location.range.start.line).toBe(0);
  expect(fs.readFileSync(fileURLToPath(problem.codeDescription!.href), 'utf8')).toContain(
    '# GridLayout',
  );
  client.type(PAST_THE_COUNT.replace('rowCount="2"', 'rowCount="3"'));
  expect((await client.diagnostics()).filter(({ severity }) => severity === 1)).toEqual([]);
});

test('previews the newest text, and skips the versions of a burst', async () => {
  client = await startServer();
  for (let width = 1; width <= 200; width++) client.type(`<View ${sized(`${width}px`)}/>`);
  const { version, svg, views } = await client.preview();
  expect({ version, box: views[0].box }).toEqual({ version: 200, box: [0, 0, 200, 200] });
  expect(svg).toContain('data-line="1"');
  await client.diagnostics();
  expect(client.published.length).toBeLessThan(200);
});

test('keeps the picture of half-typed XML', async () => {
  client = await startServer();
  client.type(
    `<LinearLayout ${FILL}>\n  <View ${sized('10px')} android:id="@+id/\n  <View ${sized('20px')}/>\n  <Butt\n</LinearLayout>`,
  );
  const { views } = await client.preview();
  expect(views.slice(1, 3).map(({ box }) => box)).toEqual([
    [0, 0, 10, 10],
    [10, 0, 30, 20],
  ]);
});

test('follows unsaved changes to a values file and an included layout, and forgets them on close', async () => {
  const gap = (size: string) => values(`<dimen name="gap">${size}</dimen>`);
  client = await startServer({
    'res/values/dimens.xml': gap('10px'),
    'res/layout/part.xml': withNamespaces(`<View ${sized('@dimen/gap')}/>`),
  });
  client.type(`<FrameLayout ${WRAP}><include layout="@layout/part"/></FrameLayout>`);
  expect(await widthOf()).toBe(10);
  client.type(gap('20px'), 'res/values/dimens.xml');
  expect(await widthOf()).toBe(20);
  await client.connection.sendNotification('textDocument/didClose', {
    textDocument: { uri: client.uriOf('res/values/dimens.xml') },
  });
  expect(await widthOf()).toBe(10);
  client.type(`<View ${sized('33px')}/>`, 'res/layout/part.xml');
  expect(await widthOf()).toBe(33);
  expect(client.published.map(({ uri }) => uri)).not.toContain(
    client.uriOf('res/values/dimens.xml'),
  );
});

test('follows a resource folder that appears on the disk', async () => {
  client = await startServer({ 'res/values/dimens.xml': values('<dimen name="gap">10px</dimen>') });
  client.type(`<View ${sized('@dimen/gap')}/>`);
  await client.diagnostics();
  fs.mkdirSync(path.join(client.root, 'res/values-port'));
  fs.writeFileSync(
    path.join(client.root, 'res/values-port/dimens.xml'),
    values('<dimen name="gap">30px</dimen>'),
  );
  expect(await eventually(async () => (await widthOf()) === 30)).toBe(true);
});

test('draws with built-in figures first, then with a library once it has been read', async () => {
  const aar = zipSync({
    'res/values/values.xml': Buffer.from(values('<dimen name="from_library">77px</dimen>')),
  });
  client = await startServer({ 'libs/kit.aar': aar }, { libraryFolder: 'libs' });
  client.type(`<View ${sized('@dimen/from_library')}/>`);
  expect(await eventually(async () => (await widthOf()) === 77)).toBe(true);
  expect(
    client.published
      .flatMap(({ diagnostics }) => diagnostics)
      .filter(({ severity }) => severity === 1),
  ).toEqual([]);
});

test('checks the boxes on the previewed device', async () => {
  client = await startServer();
  client.type(
    `<FrameLayout ${FILL}><Button ${sized('400dp', '48dp')} android:text="@android:string/ok"/></FrameLayout>`,
  );
  const isFlagged = async () =>
    (await client.diagnostics()).some(({ code }) => code === 'OutOfBounds');
  expect(await isFlagged()).toBe(false);
  await client.preview({ device: 'small' });
  expect(await eventually(isFlagged)).toBe(true);
});

test("takes rule severities from plumbline.json, under the editor's", async () => {
  const file = JSON.stringify({ rules: { PxUsage: 'error', GridLayout: 'warning' } });
  client = await startServer({ 'plumbline.json': file }, { rules: { GridLayout: 'off' } });
  client.type(PAST_THE_COUNT.replace('<Space', '<Space android:minWidth="9px"'));
  const severities = new Map(
    (await client.diagnostics()).map(({ code, severity }) => [code, severity]),
  );
  expect([severities.get('PxUsage'), severities.has('GridLayout')]).toEqual([1, false]);
});

test('names a limit, answers a bad request, and lives on', async () => {
  client = await startServer();
  client.type(`<FrameLayout ${FILL}>`.repeat(300));
  expect((await client.preview()).refusal).toContain('200 levels of nesting');
  expect((await client.diagnostics())[0].message).toContain('200 levels of nesting');
  await expect(client.request('plumbline/inspect', {})).rejects.toThrow(
    'Plumbline failed in plumbline/inspect',
  );
  expect(
    await eventually(() => client.logged.find((line) => line.includes('plumbline/inspect'))),
  ).toContain('Failure');
  client.type(`<View ${sized('5px')}/>`);
  expect(await widthOf()).toBe(5);
});

test('reads files under a path with spaces and accents', async () => {
  client = await startServer({
    'Mes données/res/values/d.xml': values('<dimen name="gap">12px</dimen>'),
  });
  client.type(`<View ${sized('@dimen/gap')}/>`, `Mes données/${MAIN}`);
  expect((await client.preview({}, `Mes données/${MAIN}`)).views[0].box).toEqual([0, 0, 12, 12]);
});

test("inspects a view: its specs, reasons and each attribute's source", async () => {
  const styles = values(
    '<dimen name="gap">8dp</dimen><style name="Padded"><item name="android:padding">@dimen/gap</item></style>',
  );
  client = await startServer({ 'res/values/styles.xml': styles });
  client.type(
    `<LinearLayout ${sized('300dp')}>\n<View ${sized('0dp', '10dp')} android:layout_weight="1" style="@style/Padded"/>\n<View ${sized('0dp', '10dp')} android:layout_weight="2"/>\n</LinearLayout>`,
  );
  const inspection = await client.request('plumbline/inspect', {
    uri: client.uriOf(),
    view: 1,
    configuration: { dpi: 160 },
  });
  expect(inspection).toMatchObject({
    padding: [8, 8, 8, 8],
    place: { line: 1 },
    specs: { width: 'exactly 100dp (100px)' },
  });
  expect(inspection.why.width).toMatch(/weight 1 of 3 of the 300dp/);
  expect(inspection.attributes).toContainEqual({
    name: 'android:padding',
    value: '8dp (8px)',
    source: 'style Padded → @dimen/gap in values/styles.xml',
  });
  expect(inspection.overlays[0].view).toBe(0);
});

test('a large project gets its picture before its index, and its missing names after', async () => {
  const screens = Array.from({ length: 600 }, (_, index) => [
    `res/layout/screen_${index}.xml`,
    `<View id="@+id/view_${index}"/>`,
  ]);
  client = await startServer(
    { ...Object.fromEntries(screens), 'libs/none': '' },
    { libraryFolder: 'libs' },
  );
  client.type(
    `<View ${sized('5px')} android:labelFor="@id/view_599" android:nextFocusUp="@id/absent"/>`,
  );
  const unknownIds = async () =>
    (await client.preview()).problems.filter(({ rule }) => rule === 'UnknownId');
  expect(await unknownIds()).toEqual([]);
  expect(await eventually(async () => (await unknownIds())[0])).toMatchObject({
    message: expect.stringContaining('@id/absent'),
  });
});
