import type { Namespace } from './document.js';

export const NAMESPACE_URIS = {
  android: 'http://schemas.android.com/apk/res/android',
  app: 'http://schemas.android.com/apk/res-auto',
  tools: 'http://schemas.android.com/tools',
} as const;

const PACKAGE_NAMESPACE = 'http://schemas.android.com/apk/res/';

export function classifyNamespace(uri: string): Namespace {
  if (uri === NAMESPACE_URIS.android) return 'android';
  // Before res-auto, an app's attributes lived under its package name.
  if (uri === NAMESPACE_URIS.app || uri.startsWith(PACKAGE_NAMESPACE)) return 'app';
  return uri === NAMESPACE_URIS.tools ? 'tools' : 'foreign';
}

export function isUsualPrefix(prefix: string): prefix is keyof typeof NAMESPACE_URIS {
  return Object.hasOwn(NAMESPACE_URIS, prefix);
}

/** The prefix under which a file knows one of the three namespaces. */
export function prefixFor(
  prefixes: ReadonlyMap<string, string>,
  namespace: Namespace,
): string | undefined {
  for (const [prefix, uri] of prefixes) if (classifyNamespace(uri) === namespace) return prefix;
  return undefined;
}
