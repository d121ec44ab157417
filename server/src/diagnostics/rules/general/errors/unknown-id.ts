import type { ResourceTable } from '../../../../resources/resource-table.js';
import type { XmlDocument } from '../../../../xml/document.js';
import { compiledAttributes } from '../../../compiled-attributes.js';
import { valueFix } from '../../../fixes.js';
import { isUsableName } from '../../../new-resources.js';
import type { Rule } from '../../../rule.js';
import { nearestSpelling, Suggestions } from '../../../spelling.js';

/** Any attribute declares an id by writing `@+id/name`. */
function idsDeclaredIn({ elements }: XmlDocument): Set<string> {
  const names = new Set<string>();
  for (const { attributes } of elements) {
    for (const { value } of attributes)
      if (value.includes('@+')) names.add(value.slice(value.indexOf('/') + 1).trim());
  }
  return names;
}

const symbolsByTable = new WeakMap<ResourceTable, ReadonlySet<string>>();

/** The build makes an id of each member of an enum or a set of flags, so `@id/parent` exists. */
function isSymbol(table: ResourceTable, name: string): boolean {
  const symbolsOf = (attribute: string): string[] =>
    Object.keys(table.attribute(`app:${attribute}`)?.symbols ?? {});
  const symbols =
    symbolsByTable.get(table) ?? new Set([...table.names('attr', false)].flatMap(symbolsOf));
  symbolsByTable.set(table, symbols);
  return symbols.has(name);
}

export const unknownId: Rule = {
  id: 'UnknownId',
  severity: 'error',
  description:
    '`@id/name` is declared nowhere, neither by `@+id/name` nor in a values file: the build fails. It is checked only when all the libraries were found.',
  *check(context) {
    const { analysis, document } = context;
    if (!analysis.project.isComplete) return;
    const { table } = analysis.project;
    const suggestions = new Suggestions();
    const exists = new Map<string, boolean>();
    let declared: Set<string> | undefined;
    for (const { attribute, value } of compiledAttributes(context)) {
      if (value?.kind !== 'reference' || value.declares) continue;
      const { framework, type, name } = value.reference;
      if (framework || type !== 'id') continue;
      const own = (declared ??= idsDeclaredIn(document));
      if (own.has(name)) continue;
      if (!exists.has(name))
        exists.set(name, analysis.resources.has(value.reference) || isSymbol(table, name));
      if (exists.get(name)) continue;

      const namesItself = attribute.key === 'android:id';

      const meant = suggestions.find(`${attribute.key} ${name}`, () => {
        if (namesItself) return isUsableName(name) ? `@+id/${name}` : undefined;
        const near = nearestSpelling(name, own);
        return near && `@id/${near}`;
      });
      const advice = meant ? `Write ${meant}.` : `Give a view android:id="@+id/${name}".`;
      yield {
        range: attribute.valueRange,
        message: `@id/${name} is declared nowhere: the build fails. ${advice}`,
        fixes: () => (meant ? [valueFix(attribute, meant)] : []),
      };
    }
  },
};
