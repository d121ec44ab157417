import type { Analysis } from '../../../../analysis/analysis.js';
import { tagOf } from '../../../../analysis/view-names.js';
import type { View } from '../../../../engine/core/view.js';
import { simpleName } from '../../../../platform/classes.js';
import { findAttribute, type XmlAttribute, type XmlElement } from '../../../../xml/document.js';
import { attributeExists, inOtherNamespace } from '../../../attribute-names.js';
import { compiledAttributes } from '../../../compiled-attributes.js';
import { replaceAttribute } from '../../../edits.js';
import { isLayoutParameter, parentViewOf } from '../../../elements.js';
import { removalFix } from '../../../fixes.js';
import { equivalentParameters } from '../../../parameter-equivalents.js';
import type { RuleContext } from '../../../rule-context.js';
import type { Fix, Report, Rule } from '../../../rule.js';
import { declaredBy, isPlatformView, isUnderstood } from '../../../styleables.js';
import { listOf } from '../../../wording.js';

/** Every parent takes the sizes; the rest are for the view itself, or notes of a layout editor. */
const NEVER_STRAY = /^layout_(?:width|height|optimizationLevel|editor_\w+|\w+_creator)$/;
const MARGIN = /^android:layout_margin/;
const GRIDS = ['android.widget.GridLayout', 'androidx.gridlayout.widget.GridLayout'];

function isStray(analysis: Analysis, view: View, parent: View, { key }: XmlAttribute): boolean {
  if (!isUnderstood(analysis, parent) || !attributeExists(analysis, key)) return false;
  if (MARGIN.test(key)) return true;
  const { parameters, others } = declaredBy(analysis, parent);
  if (parameters.has(key) || others.has(key) || declaredBy(analysis, view).others.has(key))
    return false;
  // GridNamespace has more to say about this.
  if (GRIDS.some((name) => parent.isA(name)) && parameters.has(inOtherNamespace(key))) return false;
  return key.startsWith('android:') || isPlatformView(analysis, parent);
}

/** The wider margin that Android reads in place of this one. */
function overrulingMargin(view: View, { localName }: XmlAttribute): string | undefined {
  const axis = /(?:Top|Bottom)$/.test(localName) ? 'Vertical' : 'Horizontal';
  return ['android:layout_margin', `android:layout_margin${axis}`].find((key) =>
    view.params.attributes.used.has(key),
  );
}

function report(
  context: RuleContext,
  view: View,
  parent: View,
  element: XmlElement,
  attribute: XmlAttribute,
): Report {
  const { document, analysis } = context;
  const range = attribute.nameRange;
  const removal = (): Fix => removalFix(document, attribute);
  const wider = MARGIN.test(attribute.key) ? overrulingMargin(view, attribute) : undefined;
  if (wider) {
    const written = findAttribute(element, wider);
    return {
      range,
      message: `${attribute.name} has no effect: ${wider}${written ? '' : ' from the style'} overrules it. Set each side on its own.`,
      related: written && [{ range: written.nameRange, message: 'The margin that Android uses' }],
      fixes: () => [removal()],
    };
  }
  const { parameters } = declaredBy(analysis, parent);
  const values = equivalentParameters(attribute, element, parameters, parent);
  const written = Object.entries(values ?? {}).map(([key, value]) => `${key}="${value}"`);
  const advice = values ? `Write ${listOf(written, 'and')}.` : 'Remove it.';
  const name = simpleName(tagOf(parent));
  const title = `Change to ${listOf(Object.keys(values ?? {}), 'and')}`;
  return {
    range,
    message: `${name} never reads ${attribute.name}, so it has no effect. ${advice}`,
    related: element.parent && [{ range: element.parent.nameRange, message: 'The parent' }],
    fixes: () => [
      ...(values ? [{ title, edits: replaceAttribute(document, element, attribute, values) }] : []),
      removal(),
    ],
  };
}

export const obsoleteLayoutParam: Rule = {
  id: 'ObsoleteLayoutParam',
  severity: 'warning',
  description:
    "A `layout_` attribute has no effect, because this parent never reads it or because a wider margin overrules it. It is often left over from another parent; the fix offers this parent's equivalent.",
  *check(context) {
    for (const { element, attribute, value } of compiledAttributes(context)) {
      if (!value || !isLayoutParameter(attribute) || NEVER_STRAY.test(attribute.localName))
        continue;
      const view = context.viewOf(element);
      const parent = parentViewOf(context, element);
      if (!view || !parent) continue;
      // An include's parameters may all be dropped, and a widget may give its child new ones.
      const { used, written } = view.params.attributes;
      if (used.has(attribute.key) || written.get(attribute.key) !== attribute) continue;
      if (isStray(context.analysis, view, parent, attribute))
        yield report(context, view, parent, element, attribute);
    }
  },
};
