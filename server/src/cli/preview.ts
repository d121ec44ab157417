import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { FolderWatcher } from '../host/folder-watcher.js';
import { nodeFileSystem } from '../host/node-file-system.js';
import { previewHandlers } from '../host/preview-requests.js';
import { uriOfPath } from '../host/uris.js';
import type { Configuration } from '../protocol.js';
import { parentOf } from '../resources/file-system.js';
import { isLayoutPath, resourceFolderOf } from '../resources/project/discovery.js';
import { type SharedFlags, UsageError } from './flags.js';
import { findInputs, Run, soleConfiguration } from './inputs.js';
import { PreviewServer } from './preview-server.js';
import { print } from './terminal.js';

/** The layouts that the page may show: those below the path, or a file and the others in its `res` folder. */
function layoutsFor(given: string): string[] {
  const paths = findInputs(given).map(({ path }) => path);
  const res = paths.length === 1 ? resourceFolderOf(paths[0]) : undefined;
  const all = new Set([
    ...paths,
    ...(res === undefined ? [] : findInputs(res).map(({ path }) => path)),
  ]);
  const first =
    paths.find((path) => /\/layout\/(?:activity_)?main\.a?xml$/i.test(path)) ?? paths[0];
  return [first, ...[...all].filter((path) => path !== first)];
}

/** Serves the page until the process is stopped. */
export async function runPreview(
  given: string,
  flags: SharedFlags & { port: number },
): Promise<void> {
  const { service, overrides } = new Run(flags);
  const defaults: Configuration = soleConfiguration(flags);
  if (!nodeFileSystem.stat(findInputs(given)[0].path))
    throw new UsageError(`${given}: there is no such file or folder.`);
  let layouts = layoutsFor(given);

  const handlers = previewHandlers({ service, overridesFor: () => overrides, versionOf: () => 0 });
  const watcher = new FolderWatcher((path) => {
    const isNew =
      isLayoutPath(path) && !layouts.includes(path) && nodeFileSystem.stat(path) !== undefined;
    if (isNew) layouts = [...layouts, path];
    if (service.fileChanged(path, 'addedOrRemoved') || layouts.includes(path))
      server.broadcast(isNew);
  });
  const server = new PreviewServer({
    assets: service.assets,
    handlers,
    defaults,
    layoutUris: () => layouts.map(uriOfPath),
    afterRequest: () => watcher.watchResources(service.resourceFolders()),
  });
  watcher.watch(parentOf(layouts[0]));

  try {
    await once(server.http.listen(flags.port, '127.0.0.1'), 'listening');
  } catch (error) {
    throw new UsageError(`port ${flags.port} cannot be used: ${(error as Error).message}`);
  }
  print(
    `Previewing at http://127.0.0.1:${(server.http.address() as AddressInfo).port}/ (Ctrl+C stops it)`,
  );
}
