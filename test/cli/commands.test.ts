import fs from 'node:fs';
import path from 'node:path';
import { PNG } from 'pngjs';
import { afterAll, describe, expect, test } from 'vitest';
import { plumbline, SAMPLE_APP, writeProject } from '../support/cli.js';
import { FILL, sized, values, withNamespaces } from '../support/project.js';

const root = writeProject({
  'res/layout/good.xml': withNamespaces(
    `<FrameLayout ${FILL}>\n<View android:id="@+id/dot" ${sized('16dp')} android:background="#F00"/>\n<View ${FILL} android:visibility="gone"/>\n</FrameLayout>`,
  ),
  'res/layout/bad.xml': withNamespaces(
    `<GridLayout ${FILL} android:rowCount="2">\n  <Space android:layout_row="2"/>\n</GridLayout>`,
  ),
  'res/layout/label.xml': withNamespaces(
    `<TextView ${sized('100dp', '30dp')} android:text="@string/save"/>`,
  ),
  'long/layout/page.xml': withNamespaces(
    `<ScrollView ${FILL}><FrameLayout ${FILL}><View ${sized('16dp')} android:background="#F00"/><View ${sized('16dp')} android:layout_marginTop="900dp" android:alpha="0.5" android:elevation="4dp" android:background="#00F"/></FrameLayout></ScrollView>`,
  ),
  'long/layout/far.xml': withNamespaces(
    `<FrameLayout ${FILL}><View ${sized('16dp')} android:background="#F00"/><View ${sized('16dp')} android:rotation="90" android:transformPivotX="9000dp" android:alpha="0.5" android:background="#00F"/></FrameLayout>`,
  ),
  'res/layout-land/wide.xml': withNamespaces(`<View ${FILL}/>`),
  'res/values/strings.xml': values('<string name="save">Save</string>'),
  'res/values-de/strings.xml': values(
    '<string name="save">Alle Änderungen jetzt dauerhaft speichern</string>',
  ),
  'res/values-fr/strings.xml': values('<string name="save">Garder</string>'),
  'odd/res/layout/a [b].xml': withNamespaces(
    `<View ${FILL} android:padding="\x1b]0;title\x07[x](y){0}"/>`,
  ),
  'odd/res/layout/deep.xml': '<FrameLayout>'.repeat(500),
});
afterAll(() => fs.rmSync(root, { recursive: true }));
const run = (...args: string[]) => plumbline(root, ...args);

describe('layout', () => {
  test('prints one JSON line a file, with null for a view that is gone', () => {
    const { rows, status } = run(
      'layout',
      'res/layout/good.xml',
      '--json',
      '--size',
      '320x480',
      '--dpi',
      '160',
      '--rtl',
    );
    expect(status).toBe(0);
    expect(rows()).toEqual([
      {
        file: 'res/layout/good.xml',
        views: [
          { layout: 'good', line: 1, tag: 'FrameLayout', box: [0, 0, 320, 480] },
          { layout: 'good', line: 2, tag: 'View', id: 'dot', box: [304, 0, 320, 16] },
          { layout: 'good', line: 3, tag: 'View', box: null },
        ],
      },
    ]);
  });

  test('prints a tree, and costs side by side', () => {
    expect(run('layout', 'res/layout/good.xml').stdout).toMatch(
      / {4}View #dot +\[0, 0, 42, 42\] +16dp × 16dp +line 2/,
    );
    expect(run('layout', 'res/layout', '--stats').stdout).toMatch(
      /file +views +depth +measure calls\n.*bad.xml +2 +2 +\d+\n.*good.xml +3 +2 +2\n/,
    );
  });

  test('turns the device for a landscape layout, unless one is named', () => {
    const boxOn = (...flags: string[]) =>
      run('layout', 'res/layout-land/wide.xml', '--json', ...flags).rows()[0].views[0].box;
    expect([boxOn(), boxOn('--device', 'phone')]).toEqual([
      [0, 0, 2400, 1080],
      [0, 0, 1080, 2400],
    ]);
  });

  test('goes on past a file that is missing or passes a limit, and exits 2', () => {
    const { rows, status, stderr } = run(
      'layout',
      'absent.xml',
      'odd/res/layout/deep.xml',
      'res/layout/bad.xml',
      '--json',
    );
    expect(rows().map(({ error, views }) => error ?? views.length)).toEqual([
      expect.stringContaining('no such file'),
      expect.stringContaining('200 levels'),
      2,
    ]);
    expect(status).toBe(2);
    expect(stderr).not.toMatch(/\n +at /);
  });
});

describe('check', () => {
  test('prints a code frame and exits 1 for an error', () => {
    const { stdout, status } = run('check', 'res/layout/bad.xml');
    expect(stdout).toContain('res/layout/bad.xml:2:30 error GridLayout:');
    expect(stdout).toContain(
      '    2 │   <Space android:layout_row="2"/>\n      │                              ^\n',
    );
    expect(status).toBe(1);
    expect(
      run('check', 'res/layout/bad.xml', '--json', '--quiet').rows()[0].problems,
    ).toMatchObject([
      { rule: 'GridLayout', severity: 'error', line: 2, column: 30, endLine: 2, endColumn: 31 },
    ]);
  });

  test('finds the translation that no longer fits, and fails on it only when strict', () => {
    const { rows, status } = run('check', 'res/layout/label.xml', '--locale', 'all', '--json');
    expect(rows()[0].problems).toMatchObject([
      { rule: 'TextClipped', configurations: [expect.stringContaining(', de')] },
    ]);
    expect([
      status,
      run('check', 'res/layout/label.xml', '--locale', 'de', '--strict').status,
      run('check', 'res/layout/label.xml', '--strict').status,
    ]).toEqual([0, 1, 0]);
  });

  test('reports a problem once for all the devices and font scales of plumbline.json', () => {
    const project = writeProject({
      'plumbline.json': '{ "devices": ["phone", "small"], "fontScales": [1, 2], "colour": 1 }',
      'res/layout/a.xml': '<View/>',
    });
    const { rows, stderr } = plumbline(project, 'check', '.', '--json');
    fs.rmSync(project, { recursive: true });
    expect(new Set(rows()[0].problems.map(({ configurations }) => configurations.length))).toEqual(
      new Set([4]),
    );
    expect(stderr).toContain('"colour" is not a setting');
  });

  test("keeps a file's text from steering the terminal or a SARIF viewer", () => {
    expect(run('check', 'odd/res/layout/a [b].xml').stdout).not.toContain('\x1b');
    const [{ results, tool, invocations }] = JSON.parse(run('check', 'odd', '--sarif').stdout).runs;
    const invalid = results.find(({ ruleId }) => ruleId === 'InvalidValue');
    expect(invalid.message.text).toContain('\\[x\\](y){{0}}');
    expect(invalid.locations[0].physicalLocation.artifactLocation.uri).toBe(
      'odd/res/layout/a%20%5Bb%5D.xml',
    );
    expect(tool.driver.rules[invalid.ruleIndex].id).toBe('InvalidValue');
    expect(invocations[0].executionSuccessful).toBe(false);
  });

  test('passes over XML that is no layout and a link cycle, and goes on past an empty folder', () => {
    const project = writeProject({
      'res/layout/a.xml': withNamespaces('<view class=""/>'),
      'res/values/v.xml': values(''),
      'docs/layout/site.xml': '<site/>',
    });
    fs.symlinkSync('..', path.join(project, 'res/up'), 'dir');
    const { rows, status, stderr } = plumbline(
      project,
      'check',
      'docs',
      '.',
      'res/values/v.xml',
      '--json',
    );
    fs.rmSync(project, { recursive: true });
    expect(rows().map(({ file, error }) => [file, error !== undefined])).toEqual([
      ['docs', true],
      [path.join('res/layout/a.xml'), false],
    ]);
    expect([status, stderr]).toEqual([2, expect.stringContaining('v.xml is not a layout')]);
  });

  test('says which settings it ignored', () => {
    const project = writeProject({
      'plumbline.json':
        '{ "libraryFolder": "nope", "devices": ["watch"], "rules": { "Typo": "off" } }',
      'res/layout/a.xml': '<View/>',
    });
    const { stderr } = plumbline(project, 'check', '.');
    fs.rmSync(project, { recursive: true });
    expect(stderr).toMatch(
      /"devices" must be a list of phone[^]*no folder nope[^]*"Typo", which is not a rule/,
    );
  });

  test('finds nothing wrong in the sample app', () => {
    expect(plumbline(SAMPLE_APP, 'check', '.', '--strict')).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringContaining('0 errors, 0 warnings'),
    });
  });
});

describe('render', () => {
  test('writes a PNG of the whole screen, one unit a pixel', () => {
    expect(
      run('render', 'res/layout/good.xml', '-o', 'out/a.png', '--size', '64x48', '--dpi', '160')
        .status,
    ).toBe(0);
    const { width, height, data } = PNG.sync.read(fs.readFileSync(path.join(root, 'out/a.png')));
    const pixel = (x: number, y: number) =>
      data.toString('hex', 4 * (y * width + x), 4 * (y * width + x) + 3);
    expect([width, height, pixel(15, 15), pixel(16, 15)]).toEqual([64, 48, 'ff0000', 'fafafa']);
  });

  test.each(['page', 'far'])('writes a PNG of views that lie many screens away: %s', (name) => {
    const flags = ['-o', 'long.png', '--size', '64x48', '--dpi', '160'];
    expect(run('render', `long/layout/${name}.xml`, ...flags).status).toBe(0);
    const { data } = PNG.sync.read(fs.readFileSync(path.join(root, 'long.png')));
    expect(data.toString('hex', 0, 3)).toBe('ff0000');
  });

  test('writes an SVG that holds its font', () => {
    run('render', 'res/layout/label.xml', '-o', 'a.svg');
    expect(fs.readFileSync(path.join(root, 'a.svg'), 'utf8')).toMatch(
      /@font-face\{font-family:"Roboto"[^]*>Save<\/text>/,
    );
  });
});

test.each([
  [['layout'], 'missing required argument'],
  [['layout', 'res', '--size', 'big'], '1080x2400'],
  [['layout', 'res', '--device', 'watch'], 'The devices are phone'],
  [['layout', 'res', '--device', 'phone,small'], 'only `check`'],
  [['check', 'res', '--res', 'nowhere'], 'no such folder'],
  [['check', 'res/values'], 'No layouts were found'],
  [['render', 'res/layout/good.xml', '-o', 'a.gif'], '.svg or a .png'],
  [['preview', 'absent.xml'], 'no such file'],
])('exits 2 for the bad call %j', (args, message) => {
  expect(run(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
