import { tagOf } from '../../../../analysis/view-names.js';
import { AXES } from '../../../../engine/core/axis.js';
import { simpleName } from '../../../../platform/classes.js';
import type { XmlElement } from '../../../../xml/document.js';
import { hasOnlySizes, isBareLayout, isPlainLayout } from '../../../bare-layouts.js';
import { renameTag } from '../../../edits.js';
import { parentViewOf, viewElements } from '../../../elements.js';
import { keepsEveryBox } from '../../../refactorings/proof.js';
import type { RuleContext } from '../../../rule-context.js';
import type { Fix, Rule } from '../../../rule.js';
import { removeElement } from '../../../structure-edits.js';

function provedFixes({ analysis, document }: RuleContext, element: XmlElement): Fix[] {
  const removal = [removeElement(document, element)];
  if (keepsEveryBox(analysis, removal, { removed: element }))
    return [{ title: 'Remove the empty layout', edits: removal }];
  const edits = renameTag(element, 'Space');
  return keepsEveryBox(analysis, edits, {}) ? [{ title: 'Change to Space', edits }] : [];
}

export const uselessLeaf: Rule = {
  id: 'UselessLeaf',
  severity: 'info',
  description:
    'A layout has no children, id or background, so it shows nothing and code cannot fill it. Remove it, or use the lighter `Space` if it keeps other views apart.',
  *check(context) {
    for (const [view, element] of viewElements(context)) {
      if (element.children.length > 0 || !isBareLayout(view, element)) continue;
      // In a grid, a table or a pager, even an empty child holds a place.
      const parent = parentViewOf(context, element);
      if (!parent || !isPlainLayout(parent)) continue;
      const isSpacer =
        !hasOnlySizes(view, element) || AXES.some((axis) => view.params.size(axis) > 0);
      yield {
        range: element.nameRange,
        message: `This ${simpleName(tagOf(view))} has no children, id or background, so it shows nothing. ${isSpacer ? 'Use a Space' : 'Remove it'}.`,
        fixes: () => provedFixes(context, element),
      };
    }
  },
};
