import { isUsualPrefix, NAMESPACE_URIS } from '../../../../xml/namespaces.js';
import { declarePrefix } from '../../../edits.js';
import type { Fix, Report, Rule } from '../../../rule.js';

const DECLARED_ENCODING = /^(\ufeff?<\?xml[^>]*?\sencoding\s*=\s*["'])([\w.-]+)["']/;
const COMPILED_ENCODINGS = /^(?:utf-8|utf-16(?:[lb]e)?|iso-8859-1|us-ascii)$/i;

/** Plumbline reads many more encodings than the resource compiler does. */
function checkEncoding(text: string): Report[] {
  const [, before = '', name = 'utf-8'] = DECLARED_ENCODING.exec(text) ?? [];
  if (COMPILED_ENCODINGS.test(name)) return [];
  const range = { start: before.length, end: before.length + name.length };
  const message = `The resource compiler does not know the encoding ${name}: the build fails. Declare utf-8, and save the file as that.`;
  return [
    {
      range,
      message,
      fixes: () => [{ title: 'Declare utf-8', edits: [{ range, text: 'utf-8' }] }],
    },
  ];
}

export const xmlSyntax: Rule = {
  id: 'XmlSyntax',
  severity: 'error',
  description:
    'The file is not well-formed XML, repeats an attribute, uses a prefix that no `xmlns` declares, or declares an encoding that the resource compiler lacks. The build stops at the first of these.',
  *check({ document }) {
    yield* checkEncoding(document.text);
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
