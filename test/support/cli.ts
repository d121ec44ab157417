// The built command line, and projects on the disk for it.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const ROOT = path.join(import.meta.dirname, '../..');
export const CLI = path.join(ROOT, 'dist/plumbline.js');
export const SAMPLE_APP = path.join(ROOT, 'examples/trailhead');

/** A temporary folder with these files in it, which the caller removes. */
export function writeProject(
  files: Record<string, string | Uint8Array>,
  folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'plumbline-'))),
) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export function plumbline(cwd: string, ...args: string[]) {
  const env = { ...process.env, FORCE_COLOR: '0', NODE_OPTIONS: '--max-old-space-size=512' };
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  const rows = () =>
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  return { status, stdout, stderr, rows };
}
