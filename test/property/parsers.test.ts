import fc from 'fast-check';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { cleanPathData } from '../../server/src/paint/vectors.js';
import { readSourceFile } from '../../server/src/resources/classes/declarations.js';
import { readImageFile } from '../../server/src/resources/drawables/image-file.js';
import { GradleScriptReader } from '../../server/src/resources/project/gradle-script.js';
import { VersionCatalog } from '../../server/src/resources/project/version-catalog.js';
import { readValuesFile } from '../../server/src/resources/values-file.js';
import { ANY_FORMAT, compileValue } from '../../server/src/resources/values/compile.js';
import { decodeXml } from '../../server/src/xml/decode.js';
import { parseXml } from '../../server/src/xml/parser.js';
import { runs } from './settings.js';

/** Text made of a language's own tokens, with anything else between them. */
const soup = (tokens: string) =>
  fc
    .array(
      fc.oneof(
        { weight: 9, arbitrary: fc.constantFrom(' ', '\n', ...tokens.split(' ')) },
        fc.string({ unit: 'binary', maxLength: 2 }),
      ),
      { maxLength: 60, size: 'max' },
    )
    .map((parts) => parts.join(''));
const XML = soup(
  '< </ > /> <A <B </A> </B> a= b:c=" " \' xmlns:b= <!-- --> <![CDATA[ ]]> <?xml ?> <!DOCTYPE [ ] &amp; &#x & ; <resources> <string name="a"> </string> <style <item \\',
);

test('any bytes give a tree whose ranges lie in the text, each inside its parent', () => {
  fc.assert(
    fc.property(
      fc.oneof(
        XML,
        fc.uint8Array().map((bytes) => decodeXml(bytes).text),
      ),
      (text) => {
        const { elements, problems } = parseXml(text);
        const ranges = [
          ...problems.map(({ range }) => range),
          ...elements.flatMap((element) => [
            element,
            element.nameRange,
            ...element.attributes.flatMap((attribute) => [attribute, attribute.valueRange]),
          ]),
        ];
        expect(
          ranges.filter(({ start, end }) => !(start >= 0 && start <= end && end <= text.length)),
        ).toEqual([]);
        expect(
          elements.filter(
            ({ parent, start, end }) => parent && (start <= parent.start || end > parent.end),
          ),
        ).toEqual([]);
      },
    ),
    runs(2_000),
  );
});

test('any values file gives definitions that point at their elements', () => {
  fc.assert(
    fc.property(XML, (content) => {
      const text = `<resources><dimen name="a">1dp</dimen>${content}`.replaceAll('\r', '');
      const definitions = [...readValuesFile(text)].flatMap((piece) => piece.definitions);
      return definitions.every(({ offset }) => text[offset!] === '<');
    }),
    runs(500),
  );
});

test('any number that a value gives is finite', () => {
  fc.assert(
    fc.property(
      soup('0 1 9 99999999999 . e E - + x 0x dp sp px % %p # F @ ? / : android attr').map((text) =>
        text.replace(/\s/g, '').slice(0, 12),
      ),
      (text) => {
        const value = compileValue(text, ANY_FORMAT);
        expect(value && 'amount' in value ? Number.isFinite(value.amount) : true).toBe(true);
      },
    ),
    runs(2_000),
  );
});

test('path data never carries markup', () => {
  fc.assert(
    fc.property(
      soup('M L a z 1 -.5e3 , " < > & \''),
      (text) => !/[<>&"']/.test(cleanPathData(text)),
    ),
    runs(300),
  );
});

test('any Gradle script or catalog gives dependencies that cannot leave their cache', () => {
  const script = soup(
    'implementation api ( ) { } " \' : a.b:c:1.0 .. / $v ${v} = libs. libs.a project( minSdk 21 res.srcDirs main // /* */ resValue , [libraries] a ="x:y:1"',
  );
  fc.assert(
    fc.property(script, script, (text, catalog) => {
      const { dependencies } = new GradleScriptReader(text, '', new VersionCatalog(catalog)).read();
      expect(
        dependencies
          .flatMap(({ group, name, version = '' }) => [group, name, version])
          .filter((part) => /\/|^\.+$/.test(part)),
      ).toEqual([]);
    }),
    runs(500),
  );
});

test('any source file gives classes that point at their names', () => {
  fc.assert(
    fc.property(
      soup(
        'class A B extends : , ( ) { } < > " // /* */ package import a.b fun onMeasure( [Register("a.C")]',
      ),
      (text) =>
        readSourceFile(text).classes.every(({ name, offset }) =>
          text.startsWith(name.split('$').at(-1)!, offset),
        ),
    ),
    runs(500),
  );
});

test('any damaged image gives a positive size or nothing', () => {
  const headers = [
    PNG.sync.write(new PNG({ width: 5, height: 5 })),
    ...[
      '\xff\xd8\xff\xc0\0\x11\x08\0\x02\0\x02',
      'RIFF\0\0\0\0WEBPVP8X\n\0\0\0',
      'GIF89a\x02\0\x02\0',
      'BM',
    ].map((text) => Buffer.from(text.padEnd(40, '\0'), 'latin1')),
  ];
  fc.assert(
    fc.property(
      fc.constantFrom(...headers),
      fc.array(fc.tuple(fc.nat(70), fc.nat(255)), { maxLength: 4 }),
      fc.nat(90),
      fc.boolean(),
      (header, changes, length, isNinePatch) => {
        const bytes = Uint8Array.from(header.subarray(0, length));
        for (const [offset, byte] of changes) bytes[offset] = byte;
        const image = readImageFile(bytes, isNinePatch);
        return !image || (image.width > 0 && image.height > 0);
      },
    ),
    runs(1_000),
  );
});
