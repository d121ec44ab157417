import { randomUUID } from 'node:crypto';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import type { RequestHandlers } from '../host/preview-requests.js';
import type { Assets } from '../platform/assets.js';
import type { Configuration, HostMessage, PreviewParams } from '../protocol.js';

const MAX_BODY_SIZE = 1024 * 1024;
const PAGE_ASSET = /^\/((?:page|fonts)\/[\w-]+\.(js|css|ttf))$/;
const CONTENT_TYPES: Readonly<Record<string, string>> = {
  js: 'text/javascript',
  css: 'text/css',
  ttf: 'font/ttf',
};

interface PreviewSite {
  readonly assets: Assets;
  readonly handlers: RequestHandlers;
  /** What the flags ask for. The page starts with it. */
  readonly defaults: Configuration;
  /** The only files that a request may name. The first is shown first. */
  layoutUris(): readonly string[];
  afterRequest(): void;
}

function send(
  response: http.ServerResponse,
  status: number,
  type: string,
  body: string | Uint8Array,
): void {
  const headers = {
    'Cache-Control': 'no-store',
    'X-Content-Type-Options': 'nosniff',
    'X-Frame-Options': 'DENY',
    'Cross-Origin-Resource-Policy': 'same-origin',
  };
  response.writeHead(status, { 'Content-Type': type, ...headers }).end(body);
}

async function readBody(request: http.IncomingMessage): Promise<string> {
  let body = '';
  for await (const chunk of request.setEncoding('utf8')) {
    body += chunk as string;
    if (body.length > MAX_BODY_SIZE) throw new Error('The request is too large.');
  }
  return body;
}

/** Serves the preview page to a browser on this machine, and to nobody else. */
export class PreviewServer {
  readonly http = http.createServer((request, response) => void this.route(request, response));
  private readonly listeners = new Set<http.ServerResponse>();

  private readonly startId = randomUUID();

  constructor(private readonly site: PreviewSite) {}

  /** Tells every open page that files have changed. */
  broadcast(hasNewLayouts: boolean): void {
    for (const listener of this.listeners)
      this.post(listener, hasNewLayouts ? this.showMessage() : { type: 'changed' });
  }

  private showMessage(): HostMessage {
    const others = this.site.layoutUris();
    const { defaults } = this.site;
    return { type: 'show', uri: others[0], others, start: { id: this.startId, defaults } };
  }

  private post(listener: http.ServerResponse, message: HostMessage): void {
    listener.write(`data: ${JSON.stringify(message)}\n\n`);
  }

  /** Another site can point its own name at 127.0.0.1, or post here from the user's browser. */
  private isLocal({ headers }: http.IncomingMessage): boolean {
    const { port } = this.http.address() as AddressInfo;
    const hosts = [`127.0.0.1:${port}`, `localhost:${port}`];
    return (
      hosts.includes(headers.host ?? '') &&
      (headers.origin === undefined || headers.origin === `http://${headers.host ?? ''}`)
    );
  }

  private async route(request: http.IncomingMessage, response: http.ServerResponse): Promise<void> {
    const path = (request.url ?? '').split('?')[0];
    const [, name, extension] = PAGE_ASSET.exec(path) ?? [];
    const asset = name ? this.site.assets.read(name) : undefined;
    if (!this.isLocal(request))
      send(response, 403, 'text/plain', 'The preview answers only to its own loopback address.');
    else if (path === '/request' && request.method === 'POST') await this.answer(request, response);
    else if (path === '/events') this.listen(response);
    else if (path === '/') send(response, 200, 'text/html; charset=utf-8', this.page());
    else if (asset) send(response, 200, CONTENT_TYPES[extension], asset);
    else send(response, 404, 'text/plain', 'Not found.');
  }

  private page(): string {
    const template = new TextDecoder().decode(this.site.assets.read('page/page.html'));
    return template
      .replaceAll('{{source}}', "'self'")
      .replaceAll('{{connect}}', "'self'")
      .replaceAll('{{base}}', '');
  }

  private listen(response: http.ServerResponse): void {
    response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
    this.listeners.add(response);
    response.on('close', () => this.listeners.delete(response));
    this.post(response, this.showMessage());
  }

  private async answer(
    request: http.IncomingMessage,
    response: http.ServerResponse,
  ): Promise<void> {
    const { handlers } = this.site;
    try {
      const { method, params } = JSON.parse(await readBody(request)) as {
        method: keyof RequestHandlers;
        params: PreviewParams;
      };
      if (!Object.hasOwn(handlers, method) || !this.site.layoutUris().includes(params.uri))
        throw new Error('That is not one of the previewed layouts.');
      const result = handlers[method](params as never);
      this.site.afterRequest();
      send(response, 200, 'application/json', JSON.stringify({ result }));
    } catch (error) {
      send(response, 400, 'application/json', JSON.stringify({ error: (error as Error).message }));
    }
  }
}
