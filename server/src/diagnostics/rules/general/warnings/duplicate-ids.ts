import { formatReference } from '../../../../resources/values/value.js';
import type { XmlAttribute } from '../../../../xml/document.js';
import { compiledAttributes } from '../../../compiled-attributes.js';
import { valueFix } from '../../../fixes.js';
import { freeName } from '../../../new-resources.js';
import type { Rule } from '../../../rule.js';

export const duplicateIds: Rule = {
  id: 'DuplicateIds',
  severity: 'warning',
  description:
    'Two views of one file have the same id. `findViewById` finds only the first, rules and constraints take only one of them, and they share their saved state.',
  *check(context) {
    const firsts = new Map<string, XmlAttribute>();
    for (const { element, attribute, value } of compiledAttributes(context)) {
      // The id of a <tag> is a key, which many views may use.
      if (attribute.key !== 'android:id' || value?.kind !== 'reference' || element.tag === 'tag')
        continue;
      const id = formatReference(value.reference);
      const first = firsts.get(id);
      if (!first) {
        firsts.set(id, attribute);
        continue;
      }
      const line = context.document.lines.lineAt(first.start) + 1;
      const unused = (): string =>
        freeName(value.reference.name, (name) => firsts.has(`@id/${name}`));
      yield {
        range: attribute.valueRange,
        message: `${id} is already the id of the view on line ${line}, and findViewById finds only that one. Give this view its own.`,
        related: [{ range: first.valueRange, message: 'The first view with this id' }],
        fixes: () => [valueFix(attribute, `@+id/${unused()}`)],
      };
    }
  },
};
