import { describe, expect, test } from 'vitest';
import { checkLayout } from '../../../server/src/diagnostics/check.js';
import { paintLayout } from '../../../server/src/paint/picture.js';
import { STANDARD_DEVICES } from '../../../server/src/platform/devices.js';
import { LayoutService } from '../../../server/src/service.js';
import {
  ASSETS,
  LAYOUT_PATH,
  memoryFileSystem,
  values,
  withNamespaces,
  WRAP,
} from '../../support/project.js';

const declaration = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>\n`;
const CLEAN = {
  [LAYOUT_PATH]: withNamespaces(
    `<LinearLayout ${WRAP}>\n<TextView ${WRAP}\nandroid:text="@string/price" android:background="@drawable/pad"/>\n<TextView ${WRAP} android:text="Café €"/>\n</LinearLayout>`,
  ),
  '/app/res/values/v.xml': values(
    '\n<string name="price">Café at\n 5 €</string>\n<style name="Shop" parent="android:Theme.Holo"/>\n',
  ),
  '/app/res/drawable/pad.xml': withNamespaces(
    '<shape>\n<solid android:color="#123"/>\n<padding android:left="9dp"/>\n</shape>',
  ),
  '/app/AndroidManifest.xml': withNamespaces(
    '<manifest>\n<application android:theme="@style/Shop"/>\n</manifest>',
  ),
};

function open(save: (text: string) => string | Uint8Array, encoding = 'utf-8') {
  const files = Object.fromEntries(
    Object.entries(CLEAN).map(([path, text]) => [path, save(declaration(encoding) + text)]),
  );
  const analysis = new LayoutService(memoryFileSystem(files), ASSETS).analyze(LAYOUT_PATH, {
    device: STANDARD_DEVICES.phone,
  })!;
  return {
    svg: paintLayout(analysis).svg,
    errors: checkLayout(analysis)
      .filter(({ severity }) => severity === 'error')
      .map(({ message }) => message),
  };
}

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');
const windows1252 = (text: string) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1');

describe('files as people save them give the picture of clean ones', () => {
  const clean = open((text) => text);

  test('the clean picture has the text, the drawable and the theme', () => {
    for (const part of ['Café at 5 €', '#112233', '#000000']) expect(clean.svg).toContain(part);
  });

  test.each<[string, (text: string) => string | Uint8Array, string?]>([
    ['a byte-order mark', (text) => `\ufeff${text}`],
    ['UTF-16 LE', utf16, 'utf-16'],
    ['UTF-16 BE', (text) => utf16(text).swap16(), 'utf-16'],
    ['ISO 8859-1', (text) => Buffer.from(text.replaceAll('€', '&#8364;'), 'latin1'), 'ISO-8859-1'],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['CR', (text) => text.replaceAll('\n', '\r')],
    ['single quotes', (text) => text.replaceAll('"', "'")],
    ['another prefix', (text) => text.replace(/(\s|xmlns:)android(?=[:=])/g, '$1a')],
    ['character references', (text) => text.replaceAll('é', '&#233;').replaceAll('@', '&#x40;')],
    ['CDATA', (text) => text.replace('Café at', '<![CDATA[Café]]> at')],
    ['xliff:g', (text) => text.replace(' 5 ', ' <xliff:g id="amount">5</xliff:g> ')],
    [
      'comments',
      (text) => text.replace(/>\n/g, '><!-- <a b="c"> -->\n').replace(' at', ' a<!-- - -->t'),
    ],
  ])('%s', (_, save, encoding) => {
    expect(open(save, encoding)).toEqual(clean);
  });
});

test('an encoding that the resource compiler lacks gives the same picture, and says that the build fails', () => {
  expect(open(windows1252, 'windows-1252')).toEqual({
    svg: open((text) => text).svg,
    errors: [expect.stringContaining('does not know the encoding windows-1252')],
  });
});

test('a legacy encoding that is not declared is named as the cause', () => {
  expect(open(windows1252).errors).toContainEqual(expect.stringContaining('not valid utf-8'));
});
