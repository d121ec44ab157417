import type { DataNode } from '../xml/data-tree.js';
import { parseQualifiers } from './qualifiers.js';
import type { ResourceSource, Variant } from './source.js';

const PICTURE_PREFIX = 'tools.sample.';
const COLORS = ['#5C8DB8', '#C98262', '#6AA37F', '#9A7BB5', '#C7A44C', '#58A3A8'];
const LOREM =
  'Lorem ipsum dolor sit amet consectetur adipiscing elit sed do eiusmod tempor incididunt ut labore et dolore magna aliqua';
const WORDS = LOREM.split(' ');
/** Trees and birds, so that no sample is anyone's name. */
const FIRST_NAMES = ['Alder', 'Juniper', 'Linden', 'Hazel', 'Rowan', 'Willow', 'Cedar'];
const LAST_NAMES = ['Plover', 'Kestrel', 'Tern', 'Nuthatch', 'Siskin'];
const CITIES = ['Lisbon', 'Nairobi', 'Osaka', 'Quito', 'Tallinn', 'Adelaide'];
const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

const pick = (options: readonly string[], row: number): string => options[row % options.length];
const twoDigits = (number: number): string => String(number).padStart(2, '0');
const time = (row: number): string =>
  `${twoDigits((9 + row) % 24)}:${twoDigits((15 + 7 * row) % 60)}`;
const day = (row: number): string => twoDigits(1 + ((13 + row) % 28));

const SAMPLES = new Map<string, (row: number) => string>([
  ['first_names', (row) => pick(FIRST_NAMES, row)],
  ['last_names', (row) => pick(LAST_NAMES, row)],
  ['full_names', (row) => `${pick(FIRST_NAMES, row)} ${pick(LAST_NAMES, row)}`],
  ['cities', (row) => pick(CITIES, row)],
  ['us_zipcodes', (row) => String(10_001 + 1_117 * row).slice(-5)],
  ['us_phones', (row) => `(800) 555-01${twoDigits(row % 100)}`],
  ['lorem', (row) => WORDS.slice(0, 2 + (row % 5)).join(' ')],
  ['lorem/random', (row) => `${LOREM}. `.repeat(2 + (row % 2)).trim()],
  ['date/day_of_week', (row) => pick(DAYS, row)],
  ['date/ddmmyy', (row) => `${day(row)}-03-25`],
  ['date/mmddyy', (row) => `03-${day(row)}-25`],
  ['date/hhmm', time],
  ['date/hhmmss', (row) => `${time(row)}:30`],
  ['avatars', (row) => `@drawable/${PICTURE_PREFIX}avatar${row % COLORS.length}`],
  ['backgrounds/scenic', (row) => `@drawable/${PICTURE_PREFIX}scene${row % COLORS.length}`],
]);

export const SAMPLE_NAMES: readonly string[] = [...SAMPLES.keys()].map(
  (name) => `@tools:sample/${name}`,
);

/** Invented data for `@tools:sample/…` and an app's own `@sample/…`. Any other value is returned as it is. */
export function sampleValue(written: string, row: number): string {
  const match = /^@(?:tools:)?sample\/([^[\]]+)(?:\[(\d*)[^\]]*\])?$/.exec(written.trim());
  if (!match) return written;
  return (
    SAMPLES.get(match[1])?.(match[2] ? Number(match[2]) : row) ??
    WORDS.slice(0, 2 + (row % 3)).join(' ')
  );
}

function vector(width: number, height: number, paths: readonly [string, string][]): DataNode {
  const attributes = {
    'android:width': `${width}dp`,
    'android:height': `${height}dp`,
    'android:viewportWidth': String(width),
    'android:viewportHeight': String(height),
  };
  const children = paths.map(([color, data]) => ({
    tag: 'path',
    attributes: { 'android:fillColor': color, 'android:pathData': data },
    children: [],
  }));
  return { tag: 'vector', attributes, children };
}

function picture(name: string): DataNode {
  const color = pick(COLORS, Number(name.at(-1)));
  return name.includes('avatar')
    ? vector(48, 48, [
        [color, 'M24 0a24 24 0 1 0 .01 0z'],
        ['#D9FFFFFF', 'M24 10a8 8 0 1 0 .01 0zM10 38c2-12 26-12 28 0c-8 8-20 8-28 0z'],
      ])
    : vector(320, 180, [
        [color, 'M0 0h320v180H0z'],
        ['#B3FFFFFF', 'M250 28a20 20 0 1 0 .01 0z'],
        ['#40000000', 'M0 180v-40l90-80l80 76l50-40l100 70v14z'],
      ]);
}

/** The pictures that `sampleValue` refers to. They are offered to no completion. */
export const SAMPLE_PICTURES: ResourceSource = {
  names: () => [],
  variants(type, name): Variant[] {
    if (type !== 'drawable' || !name.startsWith(PICTURE_PREFIX)) return [];
    return [
      {
        qualifiers: parseQualifiers(''),
        content: { kind: 'tree', root: picture(name) },
        origin: { path: name },
      },
    ];
  },
};
