import { tagOf } from '../../../../analysis/view-names.js';
import type { View } from '../../../../engine/core/view.js';
import { isBindingExpression } from '../../../../engine/inflate/written-attributes.js';
import { simpleName } from '../../../../platform/classes.js';
import { findAttribute, type XmlElement } from '../../../../xml/document.js';
import { localName, SIZE_KEYS } from '../../../attribute-names.js';
import { setAttributes } from '../../../edits.js';
import { parentElementOf, parentViewOf } from '../../../elements.js';
import type { RuleContext } from '../../../rule-context.js';
import type { Fix, Rule } from '../../../rule.js';
import { isUnderstood } from '../../../styleables.js';

/** Parameters of the parents that need no sizes. */
const SIZELESS_PARAMETER = /^layout_(?:row|column|span|aspectRatio|\w+Percent$)/;

/** A value that is there but cannot be read is another rule's business. */
function lacks(view: View, element: XmlElement, key: string): boolean {
  if (key === SIZE_KEYS[0] ? view.params.hasWidth : view.params.hasHeight) return false;
  const written = findAttribute(element, key);
  if (written) return /^\s*@(?:null|empty)\s*$/.test(written.value);
  const kind = view.params.attributes.trace(key)?.value.kind;
  return kind === undefined || kind === 'null' || kind === 'empty';
}

/** A style that was not found may hold the sizes, and so may one that another theme would name. */
function styleIsKnown({ analysis }: RuleContext, view: View, element: XmlElement): boolean {
  const { attributes } = view.params;
  const style = findAttribute(element, 'style')?.value.trim() ?? '';
  if (!attributes.isComplete || isBindingExpression(style)) return false;
  if (!style.startsWith('?')) return true;
  return analysis.themeChoice.origin === 'setting' && attributes.theme.isComplete;
}

/** A root is taken to go into a parent that needs sizes, unless the file or the app's code says otherwise. */
function parentIsKnown(context: RuleContext, view: View, element: XmlElement): boolean {
  const parent = parentViewOf(context, element);
  if (parent) return isUnderstood(context.analysis, parent);
  if (element.parent?.tag === 'merge') return false;
  return (
    !view.isA('android.widget.TableRow') &&
    !element.attributes.some(({ localName }) => SIZELESS_PARAMETER.test(localName)) &&
    !context.analysis.project.inflatesWithoutParent(context.analysis.file.name)
  );
}

function sizeFixes({ document }: RuleContext, element: XmlElement, keys: string[]): Fix[] {
  return ['wrap_content', 'match_parent'].map((size) => ({
    title: `Set ${namesOf(keys)} to ${size}`,
    edits: setAttributes(document, element, Object.fromEntries(keys.map((key) => [key, size]))),
  }));
}

function namesOf(keys: readonly string[]): string {
  return keys.map(localName).join(' and ');
}

export const requiredSize: Rule = {
  id: 'RequiredSize',
  severity: 'error',
  description:
    'A view has no `layout_width` or `layout_height`, on its tag or in its style, and its parent needs both: inflation throws. Grids, tables, radio groups, percent layouts and fixed-cell grids have defaults, and a root that the app inflates with no parent needs none.',
  *check(context) {
    const unsized = new Set<XmlElement>();
    for (const { kind, source } of context.layout.findings)
      if (kind === 'missingSize') unsized.add(source.element);
    if (unsized.size === 0) return;

    for (const view of context.layout.views) {
      const { source } = view;
      const blamed = context.elementOf(view);
      if (!source || !blamed || !unsized.has(source.element)) continue;
      const { element } = source;
      const isOwn = element === blamed;
      // Deeper in an included file, the fault does not depend on this one and is reported there.
      if (!isOwn && (source.includedBy?.element !== blamed || parentElementOf(element))) continue;
      if (!isOwn && blamed.tag !== 'include') continue;
      const keys = SIZE_KEYS.filter((key) => lacks(view, element, key));
      if (keys.length === 0 || blamed.startTagState === 'unfinished') continue;
      if (!styleIsKnown(context, view, element) || !parentIsKnown(context, view, blamed)) continue;

      const subject = `${simpleName(tagOf(view))}${isOwn ? '' : ` in @layout/${source.file.name}`}`;
      const canOverrule = !isOwn && element.parent?.tag !== 'merge';
      const wanted = isOwn ? keys : SIZE_KEYS.filter((key) => !findAttribute(blamed, key));
      const advice = canOverrule
        ? 'Give the include both sizes.'
        : `Add ${keys.length > 1 ? 'both' : 'it'}${isOwn ? '' : ' there'}.`;
      yield {
        range: blamed.nameRange,
        message: `${subject} lacks ${namesOf(keys)}: Android throws on inflation. ${advice}`,
        fixes: () =>
          (isOwn || canOverrule) && wanted.length > 0 ? sizeFixes(context, blamed, wanted) : [],
      };
    }
  },
};
