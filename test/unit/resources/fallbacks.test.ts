import { expect, test } from 'vitest';
import { notesOn } from '../../../server/src/features/preview/notes.js';
import { paintLayout } from '../../../server/src/paint/picture.js';
import { analyze, boxesOf, sized, values, WRAP } from '../../support/project.js';

test.each([
  ['a missing resource', 'android:padding="@dimen/absent"', {}, '@dimen/absent was not found'],
  [
    'cyclic aliases',
    'android:padding="@dimen/a"',
    {
      'res/values/v.xml': values(
        '<dimen name="a">@dimen/b</dimen><dimen name="b">@dimen/a</dimen>',
      ),
    },
    'refers to itself',
  ],
  [
    'an unset theme attribute',
    'android:padding="?attr/gap"',
    {},
    'The theme does not set ?attr/gap',
  ],
  [
    'a broken image',
    'android:background="@drawable/photo"',
    { 'res/drawable/photo.png': new Uint8Array([0x89, 0x50, 0x4e, 0x47, 1]) },
    'the image file is broken',
  ],
  [
    'a drawable inside itself',
    'android:background="@drawable/a"',
    { 'res/drawable/a.xml': '<inset android:drawable="@drawable/a"/>' },
    'it contains itself',
  ],
  [
    'a broken values file',
    'android:padding="@dimen/a"',
    { 'res/values/v.xml': '<resources><dimen name="a' },
    'v.xml was not read in full',
  ],
])('%s leaves the picture and a note', (_, attribute, files, note) => {
  const analysis = analyze(`<View ${sized('10px')} ${attribute}/>`, { files });
  expect(paintLayout(analysis).svg).toContain('<rect class="box" width="10" height="10"');
  expect(notesOn(analysis).join('\n')).toContain(note);
});

test.each(['Theme.Absent.AppCompat', 'Shop'])(
  'a theme whose parent is %s gets a stand-in, and keeps its own items',
  (parent) => {
    const files = {
      'res/values/v.xml': values(
        `<style name="Shop" parent="${parent}"><item name="android:actionBarSize">33px</item></style>`,
      ),
    };
    const xml = `<LinearLayout ${WRAP}>\n<View ${sized('?android:attr/actionBarSize')}/>\n<Button ${WRAP}/></LinearLayout>`;
    const { 2: view, 3: button } = boxesOf(xml, { files, theme: 'Shop' });
    expect([view[2], button[3] - button[1] >= 126]).toEqual([33, true]);
    expect(notesOn(analyze(xml, { files, theme: 'Shop' }))[0]).toMatch(/stands in for it/);
  },
);

test('stray text between values is passed over', () => {
  const files = {
    'res/values/v.xml': values('<dimen name="a">1px</dimen>; <dimen name="b">2px</dimen>'),
  };
  expect(boxesOf(`<View ${sized('@dimen/a', '@dimen/b')}/>`, { files })[1]).toEqual([0, 0, 1, 2]);
});

test('a large values file is read whole, whatever its comments hold', () => {
  const many = Array.from(
    { length: 3_000 },
    (_, index) => `<dimen name="d${index}">${index}px</dimen><!-- <dimen name="d0">9px</dimen> -->`,
  );
  expect(
    boxesOf(`<Space ${sized('@dimen/d2999', '@dimen/d0')}/>`, {
      files: { 'res/values/v.xml': values(many.join('\n')) },
    })[1],
  ).toEqual([0, 0, 2999, 0]);
});
