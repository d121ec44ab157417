import type { HostMessage, PageMessage, PageState, Requests } from '../../server/src/protocol.js';

interface WebviewApi {
  postMessage(message: PageMessage): void;
  getState(): unknown;
  setState(state: PageState): void;
}

declare const acquireVsCodeApi: (() => WebviewApi) | undefined;

/** What the page needs of VS Code or of `plumbline preview`. */
export interface Host {
  /** There is an editor, whose cursor and active file the page can follow. */
  readonly hasEditor: boolean;
  request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method][0],
  ): Promise<Requests[Method][1]>;
  post(message: Exclude<PageMessage, { type: 'request' }>): void;
  listen(listener: (message: HostMessage) => void): void;
  loadState(): unknown;
  saveState(state: PageState): void;
}

const STORAGE_KEY = 'plumbline';

function editorHost(api: WebviewApi): Host {
  const pending = new Map<number, { resolve(result: never): void; reject(error: Error): void }>();
  let lastId = 0;
  return {
    hasEditor: true,
    request: (method, params) =>
      new Promise((resolve, reject) => {
        pending.set(++lastId, { resolve, reject });
        api.postMessage({ type: 'request', id: lastId, method, params });
      }),
    post: (message) => api.postMessage(message),
    listen: (listener) =>
      addEventListener('message', ({ data: message }: MessageEvent<HostMessage>) => {
        if (message.type !== 'response') return listener(message);
        const waiting = pending.get(message.id);
        pending.delete(message.id);
        if (message.error === undefined) waiting?.resolve(message.result as never);
        else waiting?.reject(new Error(message.error));
      }),
    loadState: () => api.getState(),
    saveState: (state) => api.setState(state),
  };
}

function download({ format, base64 }: Extract<PageMessage, { type: 'save' }>): void {
  const link = document.createElement('a');
  link.href = `data:application/octet-stream;base64,${base64}`;
  link.download = `layout.${format}`;
  link.click();
}

function browserHost(): Host {
  return {
    hasEditor: false,
    async request(method, params) {
      const response = await fetch('/request', {
        method: 'POST',
        body: JSON.stringify({ method, params }),
      });
      const { result, error } = (await response.json()) as { result: never; error?: string };
      if (error !== undefined) throw new Error(error);
      return result;
    },
    post(message) {
      if (message.type === 'save') download(message);
    },
    listen(listener) {
      new EventSource('/events').onmessage = ({ data }: MessageEvent<string>) =>
        listener(JSON.parse(data) as HostMessage);
    },
    loadState() {
      try {
        return JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}') as unknown;
      } catch {
        return {};
      }
    },
    saveState: (state) => localStorage.setItem(STORAGE_KEY, JSON.stringify(state)),
  };
}

export function connectToHost(): Host {
  return typeof acquireVsCodeApi === 'function' ? editorHost(acquireVsCodeApi()) : browserHost();
}
