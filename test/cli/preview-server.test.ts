import { once } from 'node:events';
import http from 'node:http';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { uriOfPath } from '../../server/src/host/uris.js';
import { servePreview } from '../support/browser.js';
import { ROOT, SAMPLE_APP } from '../support/cli.js';

let server: Awaited<ReturnType<typeof servePreview>>;
beforeAll(async () => void (server = await servePreview(SAMPLE_APP)));
afterAll(() => server.stop());

async function send(target: string, headers = {}, body?: object) {
  const request = http
    .request(server.address, { path: target, headers, method: body ? 'POST' : 'GET' })
    .end(body && JSON.stringify(body));
  const [response] = await once(request, 'response');
  return { status: response.statusCode, body: await text(response) };
}

const previewOf = (file: string) => ({
  method: 'plumbline/preview',
  params: { uri: uriOfPath(file) },
});
const LAYOUT = path.join(SAMPLE_APP, 'app/src/main/res/layout/activity_main.xml');

test('serves the page on loopback, with a policy that denies by default', async () => {
  expect(server.address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect((await send('/')).body).toContain("default-src 'none'");
  expect(JSON.parse((await send('/request', {}, previewOf(LAYOUT))).body).result.screen.theme).toBe(
    'Theme.Trailhead',
  );
});

test('refuses another host name and another origin', async () => {
  expect((await send('/', { host: 'other.example' })).status).toBe(403);
  expect(
    (await send('/request', { origin: 'http://other.example' }, previewOf(LAYOUT))).status,
  ).toBe(403);
});

test("serves nothing but the page and the project's layouts", async () => {
  for (const target of ['/plumbline.js', '/page/../plumbline.js', '/page/..%2fplumbline.js'])
    expect((await send(target)).status).toBe(404);
  expect((await send('/request', {}, previewOf(path.join(ROOT, 'package.json')))).status).toBe(400);
  expect((await send('/request', {}, { ...previewOf(LAYOUT), method: 'constructor' })).status).toBe(
    400,
  );
});
