// Opens the sample app with the live preview: in VS Code if it is on the PATH, else for a browser.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const root = path.join(import.meta.dirname, '..');
const sample = path.join(root, 'examples', 'trailhead');
const layout = path.join(sample, 'app', 'src', 'main', 'res', 'layout', 'activity_main.xml');
const isWindows = process.platform === 'win32';

function findVsCode(): string | undefined {
  const candidates = (process.env.PATH ?? '')
    .split(path.delimiter)
    .map((folder) => path.join(folder, isWindows ? 'code.cmd' : 'code'));
  return candidates.find((file) => fs.existsSync(file));
}

function openInVsCode(code: string): ReturnType<typeof spawn> {
  console.log('Opening the sample app in VS Code.');
  const args = ['--new-window', `--extensionDevelopmentPath=${root}`, sample, layout];
  const env = { ...process.env, PLUMBLINE_OPEN_PREVIEW: '1' };
  // Windows runs a .cmd file only through its shell.
  return isWindows
    ? spawn([code, ...args].map((arg) => `"${arg}"`).join(' '), {
        env,
        stdio: 'inherit',
        shell: true,
      })
    : spawn(code, args, { env, stdio: 'inherit' });
}

function serveForBrowser(): ReturnType<typeof spawn> {
  console.log(
    `Edit and save the layouts in ${path.relative(process.cwd(), path.dirname(layout))} to see the picture follow.`,
  );
  return spawn(process.execPath, [path.join(root, 'dist', 'plumbline.js'), 'preview', layout], {
    stdio: 'inherit',
  });
}

const code = findVsCode();
const child = code ? openInVsCode(code) : serveForBrowser();
child.on('exit', (status) => (process.exitCode = status ?? 0));
process.on('SIGTERM', () => child.kill());
