import type { Analysis } from '../../../../analysis/analysis.js';
import { classTagOf } from '../../../../engine/inflate/inflater.js';
import { findAttribute, type XmlAttribute, type XmlElement } from '../../../../xml/document.js';
import { attributeExists, inOtherNamespace, PLAIN_ATTRIBUTES } from '../../../attribute-names.js';
import { compiledAttributes } from '../../../compiled-attributes.js';
import { isLayoutParameter } from '../../../elements.js';
import { removalFix, renamingFix } from '../../../fixes.js';
import type { Rule } from '../../../rule.js';
import { nearestSpelling, Suggestions } from '../../../spelling.js';
import { declaredBy } from '../../../styleables.js';

/** What the element and its parent read, so that these win over an equally near stranger. */
function likelyKeys(analysis: Analysis, element: XmlElement): string[] {
  const classOf = (owner: XmlElement): { lineage: readonly string[] } =>
    analysis.classes.resolve(classTagOf(owner));
  const { framework, libraries, others } = declaredBy(analysis, classOf(element));
  const parameters = element.parent ? declaredBy(analysis, classOf(element.parent)).parameters : [];
  return [...parameters, ...framework, ...libraries, ...others].filter((key) =>
    attributeExists(analysis, key),
  );
}

function meantKey(
  analysis: Analysis,
  element: XmlElement,
  { key, localName, namespace }: XmlAttribute,
): string | undefined {
  if (PLAIN_ATTRIBUTES.has(localName)) return localName;
  const likely = likelyKeys(analysis, element);
  const exact = [inOtherNamespace(key), `${namespace}:layout_${localName}`].filter((other) =>
    attributeExists(analysis, other),
  );
  const near = (keys: readonly string[]): string | undefined => {
    const nameOf = (other: string): string => other.slice(other.indexOf(':') + 1);
    const name = nearestSpelling(localName, keys.map(nameOf));
    return keys.find((other) => nameOf(other) === name);
  };
  const { table } = analysis.project;
  return (
    exact.find((other) => likely.includes(other)) ??
    exact.at(0) ??
    near(likely) ??
    near([...table.names('attr', namespace === 'android')].map((name) => `${namespace}:${name}`))
  );
}

/** A class that was not found shows that a library was not, whatever the project says. */
function mayBeOfMissingLibrary(
  { project, classes }: Analysis,
  element: XmlElement,
  attribute: XmlAttribute,
): boolean {
  if (!project.isComplete) return true;
  const reader = isLayoutParameter(attribute) ? element.parent : element;
  if (!reader) return false;
  // A fragment reads the attributes of the tag that hosts it.
  const className =
    findAttribute(reader, 'android:name')?.value ??
    findAttribute(reader, 'class')?.value ??
    reader.tag;
  return (
    className.includes('.') && !classes.resolve(className).isKnown && !project.ownClass(className)
  );
}

export const unknownAttribute: Rule = {
  id: 'UnknownAttribute',
  severity: 'error',
  description:
    'Android has no public `android:` attribute of this name, or neither the app nor a library declares this `app:` attribute: the build fails. `app:` attributes are checked only when all the libraries were found.',
  *check(context) {
    const { analysis, document } = context;
    const suggestions = new Suggestions();
    const existing = new Set<string>();
    for (const { element, attribute } of compiledAttributes(context)) {
      const { key, name, namespace } = attribute;
      if ((namespace !== 'android' && namespace !== 'app') || existing.has(key)) continue;
      if (attributeExists(analysis, key)) {
        existing.add(key);
        continue;
      }
      if (namespace === 'app' && mayBeOfMissingLibrary(analysis, element, attribute)) continue;
      const meant = suggestions.find(`${element.tag} ${key}`, () =>
        meantKey(analysis, element, attribute),
      );
      const fault = analysis.project.table.attribute(key)
        ? `${name} is private to Android`
        : namespace === 'android'
          ? `Android has no attribute ${name}`
          : `Neither the app nor a library declares ${name}`;
      yield {
        range: attribute.nameRange,
        message: `${fault}: the build fails. ${meant ? `Write ${meant}.` : 'Remove it.'}`,
        fixes: () => [
          meant
            ? renamingFix(document, element, attribute, meant)
            : removalFix(document, attribute),
        ],
      };
    }
  },
};
