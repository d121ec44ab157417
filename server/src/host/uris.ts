import { URI } from 'vscode-uri';

/** The core's path for a URI. Another scheme stays in the path, so that it never names a file on the disk. */
export function pathOfUri(uri: string): string {
  const { scheme, authority, path } = URI.parse(uri);
  if (scheme !== 'file') return `/${scheme}:${authority}/${path.replace(/^\//, '')}`;
  if (authority) return `//${authority}${path}`;
  return /^\/[A-Za-z]:/.test(path) ? path[1].toLowerCase() + path.slice(2) : path;
}

export function uriOfPath(path: string): string {
  return URI.file(path).toString();
}
