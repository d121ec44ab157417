// Runs the end-to-end suite in a downloaded VS Code, or with --rig in code-server from npm, where
// the packaged extension is also driven through the user interface.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { ROOT, SAMPLE_APP, writeProject } from '../support/cli.js';
import { launch, RIG_DIR } from './rig/launch.js';
import { useAsAPerson } from './walkthrough.js';

const SUITE = path.join(ROOT, 'out/suite.cjs');
const NO_RESULT_MS = 600_000;

async function runOnDesktop() {
  const workspace = writeProject({});
  fs.cpSync(SAMPLE_APP, workspace, { recursive: true });
  await runTests({
    extensionDevelopmentPath: ROOT,
    extensionTestsPath: SUITE,
    launchArgs: [workspace, '--disable-extensions'],
  }).finally(() => fs.rmSync(workspace, { recursive: true }));
}

async function runInRig() {
  const { page, remote, open, close } = await launch({
    workspace: SAMPLE_APP,
    serverEnv: { VSCODE_OPTIONS: 'enable-smoke-test-driver' },
  });
  try {
    let finish: (code: number | string) => void;
    const result = new Promise((resolve) => (finish = resolve));
    // The workbench calls these two if they exist.
    await page.exposeFunction(
      'codeAutomationLog',
      (level: string, args: unknown[]) =>
        !['trace', 'debug'].includes(level) && console.log(...args),
    );
    await page.exposeFunction('codeAutomationExit', (code: number) => finish(code));
    setTimeout(() => finish('no result'), NO_RESULT_MS).unref();
    await open([
      ['extensionDevelopmentPath', remote(ROOT)],
      ['extensionTestsPath', remote(SUITE)],
    ]);
    if ((await result) !== 0) throw new Error(`The suite ended with ${await result}.`);
  } finally {
    await close();
  }
}

await build({
  entryPoints: [path.join(import.meta.dirname, 'suite.ts')],
  outfile: SUITE,
  bundle: true,
  platform: 'node',
  external: ['vscode', 'mocha'],
  logLevel: 'warning',
});
if (process.argv.includes('--rig')) {
  execFileSync('bash', [path.join(import.meta.dirname, 'rig/install.sh')], {
    env: { ...process.env, RIG_DIR },
    stdio: 'inherit',
  });
  await runInRig();
  await useAsAPerson(path.join(ROOT, 'plumbline.vsix'), path.join(ROOT, 'out'));
} else await runOnDesktop();
