import type { Analysis } from '../../../../analysis/analysis.js';
import type { View } from '../../../../engine/core/view.js';
import type { XmlAttribute, XmlElement } from '../../../../xml/document.js';
import { attributeExists, PLAIN_ATTRIBUTES } from '../../../attribute-names.js';
import { compiledAttributes } from '../../../compiled-attributes.js';
import { parentViewOf } from '../../../elements.js';
import { removalFix, renamingFix } from '../../../fixes.js';
import type { Rule } from '../../../rule.js';
import { declaredBy, isPlatformView } from '../../../styleables.js';

function isPlain({ tag }: XmlElement, { name }: XmlAttribute): boolean {
  if (name === 'layout') return tag === 'include';
  return PLAIN_ATTRIBUTES.has(name) || tag === 'aapt:attr';
}

/** Where both namespaces have the name, the one that the view or its parent reads. */
function meantKey(
  analysis: Analysis,
  name: string,
  view?: View,
  parent?: View,
): string | undefined {
  // `android_text` and `android.text` are slips for the colon.
  const localName = name.replace(/^(?:android|app)[._-]/, '');
  const keys = [`android:${localName}`, `app:${localName}`].filter((key) =>
    attributeExists(analysis, key),
  );
  const own = view && declaredBy(analysis, view);
  const readers = [
    parent && declaredBy(analysis, parent).parameters,
    own?.framework,
    own?.libraries,
    own?.others,
  ];
  return keys.find((key) => readers.some((declared) => declared?.has(key))) ?? keys.at(0);
}

export const missingPrefix: Rule = {
  id: 'MissingPrefix',
  severity: 'warning',
  description:
    "An attribute has no namespace, so nothing reads it. Only `style`, `class` and an include's `layout` go without a prefix.",
  *check(context) {
    const { analysis, document } = context;
    for (const { element, attribute } of compiledAttributes(context)) {
      if (attribute.namespace !== 'none' || isPlain(element, attribute)) continue;
      const view = context.viewOf(element);
      const meant = meantKey(analysis, attribute.name, view, parentViewOf(context, element));
      // A class of the app's own may look any name up in its code.
      if (!meant && view && !isPlatformView(analysis, view)) continue;
      yield {
        range: attribute.nameRange,
        message: `${attribute.name} has no namespace, so nothing reads it. ${meant ? `Write ${meant}.` : 'Give it its prefix, or remove it.'}`,
        fixes: () => [
          meant
            ? renamingFix(document, element, attribute, meant)
            : removalFix(document, attribute),
        ],
      };
    }
  },
};
