// Chromium on a `plumbline preview` of a copy of a project.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from 'playwright-core';
import { CLI } from './cli.js';

/** Set CHROMIUM to use a browser that is not on the PATH. */
export function launchChromium() {
  const executablePath =
    process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  const offline = [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    '--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1',
  ];
  return chromium.launch({ executablePath, args: [...offline, '--no-first-run', '--disable-gpu'] });
}

export async function servePreview(...args: string[]) {
  const server = spawn(process.execPath, [CLI, 'preview', ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [printed] = await once(server.stdout, 'data');
  return { address: /http:\S+/.exec(String(printed))![0], stop: () => server.kill() };
}
