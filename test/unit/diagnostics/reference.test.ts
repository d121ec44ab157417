import fs from 'node:fs';
import { expect, test } from 'vitest';
import { ruleReference } from '../../../scripts/rule-reference.js';
import { ROOT } from '../../support/cli.js';

test('docs/rules.md is what the rules generate (run `npm run docs`)', () => {
  expect(fs.readFileSync(`${ROOT}/docs/rules.md`, 'utf8').replaceAll('\r\n', '\n')).toBe(
    ruleReference(),
  );
});
