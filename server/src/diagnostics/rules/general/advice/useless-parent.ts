import { tagOf } from '../../../../analysis/view-names.js';
import { AXES } from '../../../../engine/core/axis.js';
import { MATCH_PARENT, WRAP_CONTENT } from '../../../../engine/core/measure-spec.js';
import type { View } from '../../../../engine/core/view.js';
import { simpleName } from '../../../../platform/classes.js';
import type { XmlElement } from '../../../../xml/document.js';
import { hasOnlySizes, isBareLayout, isPlainLayout } from '../../../bare-layouts.js';
import { parentElementOf, parentViewOf, viewElements } from '../../../elements.js';
import { removeWrapper, repeatsItsParent } from '../../../refactorings/remove-wrapper.js';
import type { RuleContext } from '../../../rule-context.js';
import type { Rule } from '../../../rule.js';
import { isUnderstood } from '../../../styleables.js';

/** Whether the two have one size by their parameters, whatever their content. */
function isSnug(outer: View, inner: View): boolean {
  return AXES.every((axis) => {
    const [outside, inside] = [outer.params.size(axis), inner.params.size(axis)];
    if (outside === WRAP_CONTENT) return inside !== MATCH_PARENT;
    return inside === MATCH_PARENT || inside === outside;
  });
}

/** The only child of a wrapper, if it could take the wrapper's place. */
function heirOf(context: RuleContext, wrapper: View, element: XmlElement): View | undefined {
  const [only] = element.children;
  const child = element.children.length === 1 ? context.viewOf(only) : undefined;
  if (child?.source?.element !== only || !hasOnlySizes(child, only) || child.isGone)
    return undefined;
  const parent = parentViewOf(context, element);
  if (parent)
    return isUnderstood(context.analysis, parent) && isSnug(wrapper, child) ? child : undefined;
  // Code often counts on the class of a root, so only a root around another layout is suspect.
  return !element.parent && isPlainLayout(child) && only.children.length > 0 ? child : undefined;
}

export const uselessParent: Rule = {
  id: 'UselessParent',
  severity: 'info',
  description:
    'A layout with no id, background or padding only passes its size on to its one child, or repeats the parent whose one child it is. Every level costs a measure. The fix is offered when no box moves on any of the four standard devices.',
  *check(context) {
    const reported = new Set<XmlElement | undefined>();
    for (const [view, element] of viewElements(context)) {
      if (element.children.length === 0 || !isBareLayout(view, element)) continue;
      const heir = heirOf(context, view, element);
      const parent = parentViewOf(context, element);
      const repeats = parent && repeatsItsParent(view, element, parent) && isSnug(parent, view);
      // Of two that repeat each other, one is needed.
      if (!heir && (!repeats || reported.has(parentElementOf(element)))) continue;
      reported.add(element);
      const name = simpleName(tagOf(view));
      yield {
        range: element.nameRange,
        message: heir
          ? `This ${name} only wraps one ${simpleName(tagOf(heir))}, which can take its place.`
          : `This ${name} only repeats its parent, which can take its children.`,
        fixes: () => removeWrapper(context, element),
      };
    }
  },
};
