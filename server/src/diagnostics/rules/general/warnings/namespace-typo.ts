import { distance } from 'fastest-levenshtein';
import type { XmlAttribute } from '../../../../xml/document.js';
import { isUsualPrefix, NAMESPACE_URIS } from '../../../../xml/namespaces.js';
import { valueFix } from '../../../fixes.js';
import type { Rule } from '../../../rule.js';

const URIS: readonly string[] = Object.values(NAMESPACE_URIS);
const MAX_SLIPS = 3;
/** An app's attributes under its package name, and the build's own namespaces. */
const OTHER_REAL_URI =
  /^http:\/\/schemas\.android\.com\/(?:aapt|apk\/(?:lib|res|prv\/res)\/\w+(?:\.\w+)+|apk\/prv\/res\/android)$/;

function meantUri({ localName: prefix, value }: XmlAttribute): string | undefined {
  if (URIS.includes(value) || OTHER_REAL_URI.test(value) || value.length > 100) return undefined;
  const written = value.trim().toLowerCase().replace('https:', 'http:').replace('//www.', '//');
  const near = URIS.find((uri) => distance(written, uri) <= MAX_SLIPS);
  if (near || !isUsualPrefix(prefix)) return near;
  return written.includes('android.com') ? NAMESPACE_URIS[prefix] : undefined;
}

export const namespaceTypo: Rule = {
  id: 'NamespaceTypo',
  severity: 'warning',
  description:
    'An `xmlns` is a near miss of the `android`, `res-auto` or `tools` namespace. Namespaces are compared letter by letter, so nothing reads the attributes under that prefix.',
  *check({ document }) {
    for (const { attributes } of document.elements) {
      for (const attribute of attributes) {
        const meant = attribute.prefix === 'xmlns' && meantUri(attribute);
        if (!meant) continue;
        yield {
          range: attribute.valueRange,
          message: `Android does not know this namespace, so nothing reads the ${attribute.localName}: attributes. Write ${meant}.`,
          fixes: () => [valueFix(attribute, meant)],
        };
      }
    }
  },
};
