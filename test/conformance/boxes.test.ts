import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { openSuite, SUITES } from './recordings.js';

describe.each(fs.readdirSync(SUITES))('%s', (name) => {
  const { recordings, deviations, differences } = openSuite(name);
  test.each(
    recordings.map((recording) => [`${recording.file} ${recording.device}`, recording] as const),
  )('%s', (key, recording) => {
    expect(differences(recording)).toEqual(deviations[key]?.differences ?? []);
  });
});
