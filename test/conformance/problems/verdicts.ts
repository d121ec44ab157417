// Reads a suite of faulty layouts with Android's verdict on each, and checks them from memory.
import fs from 'node:fs';
import path from 'node:path';
import { STANDARD_DEVICES } from '../../../server/src/platform/devices.js';
import { CompleteProject } from '../../support/complete-project.js';
import type { Files } from '../../support/project.js';

const SUITES = path.join(import.meta.dirname, 'suites');

interface Verdict {
  /** A layout of the suite's `res`; else the row has a `name` and its own `xml`. */
  file?: string;
  name?: string;
  xml?: string;
  device?: keyof typeof STANDARD_DEVICES;
  android: 'runs' | 'build' | 'throws';
  must?: { rule: string; line: number | number[] }[];
  mustNot?: string[];
}

function readFiles(folder: string): Files {
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return Object.fromEntries(
    names
      .filter((name) => name.endsWith('.xml'))
      .map((name) => [name.replaceAll('\\', '/'), fs.readFileSync(path.join(folder, name))]),
  );
}

function openSuite(name: string) {
  const read = (file: string) => fs.readFileSync(path.join(SUITES, name, file), 'utf8');
  const { theme } = JSON.parse(read('suite.json'));
  const project = new CompleteProject(readFiles(path.join(SUITES, name)));
  const hasDeviations = fs.existsSync(path.join(SUITES, name, 'deviations.json'));
  const causes: Record<string, string[]> = hasDeviations ? JSON.parse(read('deviations.json')) : {};
  const verdicts = read('problems.jsonl').trim().split('\n');

  const cases = verdicts.map((line) => {
    const verdict: Verdict = JSON.parse(line);
    const xml = verdict.xml ?? read(verdict.file!);
    const options = { theme, runtime: true, device: STANDARD_DEVICES[verdict.device ?? 'phone'] };
    const title = verdict.file ?? verdict.name!;
    const isKnownMiss = Object.values(causes).some((names) => names.includes(title));
    return { title, verdict, xml, options, isKnownMiss };
  });
  return { name, project, cases };
}

export const PROBLEM_SUITES = fs.readdirSync(SUITES).map(openSuite);
