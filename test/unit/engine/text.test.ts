import { describe, expect, test } from 'vitest';
import { TextView } from '../../../server/src/engine/widgets/text/text-view.js';
import { paintLayout } from '../../../server/src/paint/picture.js';
import {
  analyze,
  ASSETS,
  boxesOf,
  type Files,
  sized,
  values,
  WRAP,
} from '../../support/project.js';

const LONG =
  'The quick brown fox jumps over the lazy dog, and the difficult office fly finds first-run settings available for download tomorrow.';
const WIDE = sized('match_parent', 'wrap_content');

function textViewOf(xml: string, files?: Files) {
  return analyze(xml, { files }).layout.views.find((view) => view instanceof TextView)!;
}

/** The picture's runs of text, as their attributes and characters. */
function runsOf(xml: string, files?: Files) {
  const { svg } = paintLayout(analyze(xml, { files }));
  return [...svg.matchAll(/<text([^>]*)>([^<]*)</g)].map(([, attributes, text]) => ({
    attributes,
    text,
  }));
}

const drawn = (xml: string) => runsOf(xml).map(({ text }) => text.trim());

describe('lines are drawn as in Android’s pictures', () => {
  test.each([
    [
      'android:maxLines="2" android:ellipsize="end" android:textSize="18sp"',
      [
        'The quick brown fox jumps over the lazy dog,',
        'and the difficult office fly finds first-run settings av…',
      ],
    ],
    [
      'android:singleLine="true" android:ellipsize="middle"',
      ['The quick brown fox jumps over t…ailable for download tomorrow.'],
    ],
    [
      'android:singleLine="true" android:ellipsize="start"',
      ['…ffice fly finds first-run settings available for download tomorrow.'],
    ],
    ['android:maxLines="1"', ['The quick brown fox jumps over the lazy dog, and the difficult']],
  ])('%s', (attributes, lines) => {
    expect(drawn(`<TextView ${WIDE} android:text="${LONG}" ${attributes}/>`)).toEqual(lines);
  });

  test('a password is dots, and a hint shows only in an empty field', () => {
    const field = (text: string) =>
      `<EditText ${WIDE} android:inputType="textPassword" android:hint="Key" android:text="${text}"/>`;
    expect(drawn(field('abc'))).toEqual(['•••']);
    expect(drawn(field(''))).toEqual(['Key']);
  });

  test('a right-to-left paragraph is drawn from its last run, fitted to the engine’s widths', () => {
    const runs = runsOf(`<TextView ${WIDE} android:text="שלום abc עולם"/>`);
    expect(runs.map(({ text }) => text.replace(/\P{L}/gu, ''))).toEqual(['עולם', 'abc', 'שלום']);
    expect(runs.map(({ attributes }) => attributes.includes('textLength'))).toEqual([
      true,
      false,
      true,
    ]);
  });

  test('markup changes the font and colour of its own characters', () => {
    const files = {
      'res/values/strings.xml': values(
        '<string name="a">a<b>b</b><font color="#ff0000">&lt;</font></string>',
      ),
    };
    const [plain, bold, red] = runsOf(`<TextView ${WRAP} android:text="@string/a"/>`, files);
    expect(plain.attributes).not.toMatch(/font-weight|#ff0000/);
    expect(bold.attributes).toContain('font-weight="700"');
    expect(red).toEqual({ attributes: expect.stringContaining('fill="#ff0000"'), text: '&lt;' });
  });

  test('autosizing takes the largest size that fits', () => {
    const [{ attributes }] = runsOf(
      `<TextView ${sized('900px', '100px')} android:text="Auto" android:autoSizeTextType="uniform" android:autoSizeMinTextSize="20px" android:autoSizeMaxTextSize="200px" android:autoSizeStepGranularity="10px"/>`,
    );
    // A line of Roboto is 1.33 times its size.
    expect(attributes).toContain('font-size="70"');
  });
});

describe('an app’s own fonts', () => {
  const family = (prefix: string) =>
    `<font-family><font ${prefix}:font="@font/plain" ${prefix}:fontWeight="400"/><font ${prefix}:font="@font/heavy" ${prefix}:fontWeight="700"/></font-family>`;
  const files = {
    'res/font/plain.ttf': ASSETS.read('fonts/NotoSerif-400.ttf')!,
    'res/font/heavy.ttf': ASSETS.read('fonts/RobotoCondensed-700.ttf')!,
    'res/font/family.xml': family('android'),
    'res/font/compat.xml': family('app'),
    'res/font/remote.xml': '<font-family app:fontProviderQuery="Lato"/>',
    'res/font/broken.ttf': 'not a font',
    'res/font/cut.ttf': ASSETS.read('fonts/Roboto-400.ttf')!.slice(0, 100),
  };
  const label = (font: string, style = 'normal') =>
    `<TextView ${WRAP} android:text="Wallet of" android:fontFamily="${font}" android:textStyle="${style}"/>`;

  // Android's widths for the same files.
  test.each([
    ['@font/plain', 'normal', 162],
    ['@font/plain', 'italic', 168],
    ['@font/family', 'normal', 162],
    ['@font/family', 'bold', 131],
  ])('%s in %s', (font, style, width) => {
    expect(boxesOf(label(font, style), { files })[1]).toEqual([0, 0, width, 51]);
  });

  test('an AppCompat view reads a family with app: attributes', () => {
    const options = { files, theme: 'Theme.AppCompat.Light' };
    expect(boxesOf(label('@font/compat', 'bold'), options)[1]).toEqual([0, 0, 131, 51]);
  });

  test.each(['remote', 'broken', 'cut'])('a %s font gives way to the default', (name) => {
    expect(boxesOf(label(`@font/${name}`), { files })).toEqual(boxesOf(label('sans-serif')));
  });

  test('are drawn as outlines, one for each glyph', () => {
    const { svg } = paintLayout(analyze(label('@font/plain'), { files }));
    expect(svg).not.toContain('<text');
    expect(svg.match(/<path/g)).toHaveLength('Walletof'.length);
  });
});

describe('how text fits', () => {
  test('a fixed height that cuts the text shows as need against room', () => {
    const fit = textViewOf(`<TextView ${sized('200dp', '20dp')} android:text="${LONG}"/>`).textFit!;
    expect(fit.room).toEqual({ left: 0, top: 0, right: 525, bottom: 53 });
    expect(fit.neededHeight).toBeGreaterThan(200);
    expect(fit).toMatchObject({ isLimited: false, isEllipsized: false });
  });

  test('an ellipsis is told apart, and an empty view has nothing to fit', () => {
    const view = textViewOf(`<TextView ${WIDE} android:singleLine="true" android:text="${LONG}"/>`);
    expect(view.textFit).toMatchObject({ isLimited: true, isEllipsized: true, lineCount: 1 });
    expect(textViewOf(`<TextView ${WIDE}/>`).textFit).toBeUndefined();
  });
});

test('an edit elsewhere does not break unchanged text again', () => {
  const linesWith = (color: string) =>
    textViewOf(`<TextView ${WIDE} android:text="${LONG}" android:background="${color}"/>`)
      .textLayout;
  const first = linesWith('#F00');
  expect(first!.lines).toHaveLength(2);
  expect(linesWith('#00F')).toBe(first);
});

test('very long text keeps all its lines, and only those on view are drawn', () => {
  const xml = `<TextView ${sized('100dp', '100dp')} android:text="${'line\\n'.repeat(20_000)}end"/>`;
  expect(textViewOf(xml).lineCount).toBe(20_001);
  expect(drawn(xml)).toHaveLength(6);
});

test.each([
  'android:textSize="0dp"',
  'android:textSize="-5dp"',
  'android:textSize="9000dp"',
  'android:maxLines="-1"',
  'android:lines="0"',
  'android:letterSpacing="-9"',
  'android:textScaleX="0"',
  'android:textScaleX="-1"',
  'android:lineSpacingMultiplier="-3"',
  'android:padding="900dp" android:singleLine="true"',
  'android:autoSizeTextType="uniform" android:autoSizeStepGranularity="0.00001px"',
])('%s still gives a box and a picture', (attributes) => {
  const analysis = analyze(`<TextView ${WRAP} android:text="a\\tb 😀 ש\\nc" ${attributes}/>`);
  const [{ width, height }] = analysis.layout.views;
  expect([width, height].every(Number.isInteger)).toBe(true);
  expect(paintLayout(analysis).svg).not.toMatch(/NaN|Infinity/);
});
