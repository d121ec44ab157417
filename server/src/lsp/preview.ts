import { previewHandlers } from '../host/preview-requests.js';
import type { PreviewParams, Requests } from '../protocol.js';
import type { Server } from './server.js';

/** The `plumbline/…` requests. Each is answered for the newest text. */
export function registerPreview(server: Server): void {
  const { connection, service, settings, documents, configurations, scheduler } = server;
  const handlers = previewHandlers({
    service,
    overridesFor: (path) => settings.forPath(path),
    versionOf: (uri) => documents.get(uri)?.version ?? 0,
  });

  const follow = ({ uri, configuration = {}, secondary }: PreviewParams): void => {
    if (
      secondary ||
      JSON.stringify(configuration) === JSON.stringify(configurations.get(uri) ?? {})
    )
      return;
    configurations.set(uri, configuration);
    void server.diagnostics.refresh(uri);
  };

  for (const method of Object.keys(handlers) as (keyof Requests)[]) {
    connection.onRequest(method, async (params: PreviewParams) => {
      await scheduler.settled();
      return server.answer(method, () => {
        if (method === 'plumbline/preview') follow(params);
        return handlers[method](params as never);
      });
    });
  }
}
