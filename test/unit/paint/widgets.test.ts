import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { renderPng } from '../../../server/src/host/png.js';
import { paintLayout } from '../../../server/src/paint/picture.js';
import { STANDARD_DEVICES } from '../../../server/src/platform/devices.js';
import { analyze, ASSETS, FILL, sized, WRAP } from '../../support/project.js';

const device = { ...STANDARD_DEVICES.phone, width: 240, height: 48, dpi: 160 };
const files = {
  'res/drawable/square.xml':
    '<shape><solid android:color="#F00"/><size android:width="10dp" android:height="10dp"/></shape>',
};

/** Which of some points along the middle of the screen are pure red. */
async function redAt(xml: string, columns: number[]) {
  const { png } = await renderPng(paintLayout(analyze(xml, { device, files })), ASSETS);
  const { data } = PNG.sync.read(Buffer.from(png));
  return columns.filter((x) => data.readUInt32BE(4 * (24 * device.width + x)) === 0xff0000ff);
}

test.each([
  ['fitXY', [5, 100, 120, 235]],
  ['fitStart', [5]],
  ['fitCenter', [100, 120]],
  ['fitEnd', [235]],
  ['center', [120]],
  ['centerCrop', [5, 100, 120, 235]],
])('scaleType %s', async (type, red) => {
  const image = `<ImageView ${FILL} android:src="@drawable/square" android:scaleType="${type}"/>`;
  expect(await redAt(image, [5, 100, 120, 235])).toEqual(red);
});

test('a progress bar fills up to its progress, from the start', async () => {
  const bar = (more: string) =>
    `<ProgressBar style="?android:attr/progressBarStyleHorizontal" ${FILL} android:progress="25" android:progressTint="#F00" ${more}/>`;
  expect(await redAt(bar(''), [50, 70, 190])).toEqual([50]);
  expect(await redAt(bar('android:layoutDirection="rtl"'), [50, 170, 190])).toEqual([190]);
});

test('a rating lights whole stars and half ones', async () => {
  const bar = `<RatingBar ${WRAP} android:rating="1.5" android:progressTint="#F00"/>`;
  expect(await redAt(bar, [24, 69, 75, 120])).toEqual([24, 69]);
});

test('a radio button has its dot only when checked', async () => {
  const button = (checked: boolean) =>
    `<RadioButton ${sized('48dp')} android:buttonTint="#F00" android:checked="${checked}"/>`;
  expect(await redAt(button(true), [16])).toEqual([16]);
  expect(await redAt(button(false), [16])).toEqual([]);
});

test.each([
  ['androidx.appcompat.widget.Toolbar', [28]],
  ['com.google.android.material.appbar.MaterialToolbar', []],
])('only a Material toolbar tints its navigation icon: %s', async (tag, red) => {
  const bar = `<${tag} ${FILL} android:theme="@style/Theme.Material3.Light" android:minHeight="48dp" app:navigationIcon="@drawable/square" app:navigationIconTint="#00F"/>`;
  expect(await redAt(bar, [28])).toEqual(red);
});
