import fs from 'node:fs';
import { expect, test } from 'vitest';
import { FactFile } from '../../../server/src/platform/fact-file.js';
import { DIST } from '../../support/project.js';

const FILES = ['framework', 'libraries'].flatMap((table) =>
  fs.readdirSync(`${DIST}/data/${table}`).map((file) => `${table}/${file}`),
);

test.each(FILES)('bisection finds every entry of %s, and nothing else', (name) => {
  const bytes = fs.readFileSync(`${DIST}/data/${name}`);
  const facts = new FactFile(bytes);
  expect(Object.fromEntries(facts.names().map((key) => [key, facts.get(key)]))).toEqual(
    JSON.parse(String(bytes)),
  );
  expect(['', '~', 'constructor', 'mm'].map((key) => facts.get(key))).toEqual(
    Array(4).fill(undefined),
  );
});
