import { isUsualPrefix, NAMESPACE_URIS } from '../../../../xml/namespaces.js';
import { declarePrefix } from '../../../edits.js';
import type { Fix, Rule } from '../../../rule.js';

export const xmlSyntax: Rule = {
  id: 'XmlSyntax',
  severity: 'error',
  description:
    'The file is not well-formed XML, repeats an attribute, or uses a prefix that no `xmlns` declares. The build stops at the first of these.',
  *check({ document }) {
    for (const { range, message, undeclaredPrefix: prefix } of document.problems) {
      const fixes = (): Fix[] =>
        prefix !== undefined && isUsualPrefix(prefix)
          ? [
              {
                title: `Declare xmlns:${prefix}`,
                edits: [declarePrefix(document, prefix, NAMESPACE_URIS[prefix])],
              },
            ]
          : [];
      yield { range, message, fixes };
    }
  },
};
