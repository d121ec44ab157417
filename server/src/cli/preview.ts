import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { FolderWatcher } from '../host/folder-watcher.js';
import { nodeFileSystem, toCorePath } from '../host/node-file-system.js';
import { previewHandlers } from '../host/preview-requests.js';
import { uriOfPath } from '../host/uris.js';
import { parentOf } from '../resources/file-system.js';
import { isLayoutPath, resourceFolderOf } from '../resources/project/discovery.js';
import { type SharedFlags, UsageError } from './flags.js';
import { layoutsBelow, NO_LAYOUTS, Run, soleConfiguration } from './inputs.js';
import { PreviewServer } from './preview-server.js';
import { print } from './terminal.js';

/** The layouts that the page may show: those below the path, or a file and the others in its `res` folder. */
function layoutsFor(path: string, isFolder: boolean): string[] {
  const folder = isFolder ? path : resourceFolderOf(path);
  const all = folder === undefined ? [] : layoutsBelow(folder);
  const first = isFolder
    ? all.find((file) => /\/layout\/(?:activity_)?main\.a?xml$/i.test(file))
    : path;
  return [...new Set([first ?? [], all].flat())];
}

/** Serves the page until the process is stopped. */
export async function runPreview(
  given: string,
  flags: SharedFlags & { port: number },
): Promise<void> {
  const { service, overrides } = new Run(flags);
  const defaults = soleConfiguration(flags);
  const target = toCorePath(given);
  const isFolder = nodeFileSystem.stat(target)?.isDirectory;
  if (isFolder === undefined) throw new UsageError(`${given}: there is no such file or folder.`);
  let layouts = layoutsFor(target, isFolder);
  if (layouts.length === 0) throw new UsageError(`${given}: ${NO_LAYOUTS}`);

  const handlers = previewHandlers({ service, overridesFor: () => overrides, versionOf: () => 0 });
  const watcher = new FolderWatcher((path) => {
    const cameOrWent =
      isLayoutPath(path) && layouts.includes(path) !== (nodeFileSystem.stat(path) !== undefined);
    if (cameOrWent) layouts = layoutsFor(target, isFolder);
    if (service.fileChanged(path, 'addedOrRemoved') || layouts.includes(path))
      server.broadcast(cameOrWent);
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
