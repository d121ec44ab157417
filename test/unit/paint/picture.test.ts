import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { renderPng } from '../../../server/src/host/png.js';
import { paintLayout } from '../../../server/src/paint/picture.js';
import { STANDARD_DEVICES } from '../../../server/src/platform/devices.js';
import { parseXml } from '../../../server/src/xml/parser.js';
import { analyze, ASSETS, FILL, type Files, sized, WRAP } from '../../support/project.js';

const device = { ...STANDARD_DEVICES.phone, width: 40, height: 40, dpi: 160 };
const GROUND = 'fafafa';

/** The colours at points of a 40 by 40 screen. */
async function colorsAt(xml: string, points: number[][], files?: Files) {
  const { data } = PNG.sync.read(
    Buffer.from((await renderPng(paintLayout(analyze(xml, { device, files })), ASSETS)).png),
  );
  return points.map(([x, y]) => data.toString('hex', 4 * (y * 40 + x), 4 * (y * 40 + x) + 3));
}

const asBackground = (drawable: string, points: number[][], more = '') =>
  colorsAt(`<View ${FILL} android:background="@drawable/a" ${more}/>`, points, {
    'res/drawable/a.xml': drawable,
  });
const RED = '<solid android:color="#F00"/>';

test('a shape has corners, and its stroke stays inside', async () => {
  const shape = `<shape>${RED}<corners android:topLeftRadius="16dp"/><stroke android:width="2dp" android:color="#00F"/></shape>`;
  expect(
    await asBackground(shape, [
      [0, 0],
      [39, 39],
      [20, 20],
    ]),
  ).toEqual([GROUND, '0000ff', 'ff0000']);
});

test('a colour list may be written inside the element that uses it', async () => {
  const list = '<selector><item android:color="#00F"/></selector>';
  const shape = `<shape><solid><aapt:attr name="android:color">${list}</aapt:attr></solid></shape>`;
  expect(await asBackground(shape, [[20, 20]])).toEqual(['0000ff']);
});

test.each([
  ['src_in', GROUND],
  ['src_atop', GROUND],
  ['src_over', '00ff00'],
  ['screen', '00ff00'],
  ['add', '00ff00'],
])('a %s tint on a clear background', async (mode, color) => {
  const tint = `android:backgroundTint="#0F0" android:backgroundTintMode="${mode}"`;
  expect(await asBackground('<color android:color="#0000"/>', [[20, 20]], tint)).toEqual([color]);
});

test('a clear shape casts no shadow', async () => {
  const ring =
    '<shape><solid android:color="#0000"/><stroke android:width="1dp" android:color="#00F"/></shape>';
  expect(await asBackground(ring, [[20, 20]], 'android:elevation="4dp"')).toEqual([GROUND]);
});

test('a gradient follows its angle', async () => {
  const [top, bottom] = await asBackground(
    '<shape><gradient android:angle="90" android:startColor="#000" android:endColor="#FFF"/></shape>',
    [
      [20, 0],
      [20, 39],
    ],
  );
  expect([top[0], bottom[0]]).toEqual(['f', '0']);
});

test('a vector applies its groups and clips, and takes a tint', async () => {
  const vector = `<vector android:width="4dp" android:height="4dp" android:viewportWidth="4" android:viewportHeight="4">
    <group android:translateX="2"><clip-path android:pathData="M0,0h4v2H0z"/><path android:fillColor="#F00" android:pathData="M0,0h2v4H0z"/></group></vector>`;
  expect(
    await asBackground(
      vector,
      [
        [10, 10],
        [30, 10],
        [30, 30],
      ],
      'android:backgroundTint="#0F0"',
    ),
  ).toEqual([GROUND, '00ff00', GROUND]);
});

test('layers have insets, and a selector follows the state', async () => {
  const layers = `<layer-list><item android:left="20dp"><selector><item android:state_enabled="false"><color android:color="#00F"/></item><item><shape>${RED}</shape></item></selector></item></layer-list>`;
  expect(
    await asBackground(layers, [
      [10, 10],
      [30, 10],
    ]),
  ).toEqual([GROUND, 'ff0000']);
  expect(await asBackground(layers, [[30, 10]], 'android:enabled="false"')).toEqual(['0000ff']);
});

test('a nine-patch stretches only where it is marked', async () => {
  const png = new PNG({ width: 7, height: 7 });
  const paint = (x: number, y: number, color: number) =>
    png.data.writeUInt32BE(color, 4 * (y * 7 + x));
  for (let y = 1; y < 6; y++)
    for (let x = 1; x < 6; x++) paint(x, y, x === 3 && y === 3 ? 0xff0000ff : 0x0000ffff);
  paint(3, 0, 0xff);
  paint(0, 3, 0xff);
  const colors = await colorsAt(
    `<View ${FILL} android:background="@drawable/a"/>`,
    [
      [0, 20],
      [4, 20],
      [35, 35],
      [39, 39],
    ],
    { 'res/drawable/a.9.png': PNG.sync.write(png) },
  );
  expect(colors.map((color) => parseInt(color.slice(0, 2), 16) > 200)).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test('a child is cut at its parent, unless clipChildren is off', async () => {
  const xml = (clips: boolean) =>
    `<FrameLayout ${FILL} android:clipChildren="${clips}"><FrameLayout ${sized('10dp')}><View ${sized('30dp')} android:background="#F00"/></FrameLayout></FrameLayout>`;
  expect([await colorsAt(xml(true), [[20, 20]]), await colorsAt(xml(false), [[20, 20]])]).toEqual([
    [GROUND],
    ['ff0000'],
  ]);
});

test('a raised view is drawn over later ones, and translation, alpha and invisibility apply', async () => {
  const view = (color: string, more: string) =>
    `<View ${sized('20dp')} android:background="${color}" ${more}/>`;
  const views = [
    view('#F00', 'android:elevation="1dp"'),
    view('#00F', ''),
    view('#000', 'android:translationX="20dp" android:translationY="20dp" android:alpha="0.5"'),
    view('#0F0', 'android:translationY="20dp" android:visibility="invisible"'),
  ];
  expect(
    await colorsAt(`<FrameLayout ${FILL}>${views.join('')}</FrameLayout>`, [
      [10, 10],
      [32, 32],
      [10, 32],
    ]),
  ).toEqual(['ff0000', '7d7d7d', GROUND]);
});

test("the user's text, class names and path data never become markup", () => {
  const markup = '&lt;script&gt;&quot;&amp;\\u0001';
  const files = {
    'res/drawable/a.xml': `<vector android:viewportWidth="1" android:viewportHeight="1"><path android:pathData="M0 0&quot;/>${markup}"/></vector>`,
  };
  const xml = `<LinearLayout ${FILL} android:background="@drawable/a"><TextView ${WRAP} android:text="${markup}"/><view ${WRAP} class="${markup}"/></LinearLayout>`;
  const { problems, elements } = parseXml(paintLayout(analyze(xml, { files })).svg);
  expect([problems, elements.filter(({ tag }) => tag === 'script')]).toEqual([[], []]);
});
