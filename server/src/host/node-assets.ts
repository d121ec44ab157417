import type { Assets } from '../platform/assets.js';
import { nodeFileSystem } from './node-file-system.js';

/** The assets that the build puts beside the bundles. */
export function assetsIn(folder: string): Assets {
  return { read: (name) => nodeFileSystem.readBytes(`${folder}/${name}`) };
}
