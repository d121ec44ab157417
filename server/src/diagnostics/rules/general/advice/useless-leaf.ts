import { tagOf } from '../../../../analysis/view-names.js';
import { AXES } from '../../../../engine/core/axis.js';
import { simpleName } from '../../../../platform/classes.js';
import { hasOnlySizes, isBareLayout, isPlainLayout } from '../../../bare-layouts.js';
import { parentViewOf, viewElements } from '../../../elements.js';
import { keepsEveryBox } from '../../../refactorings/proof.js';
import type { Rule } from '../../../rule.js';
import { removeElement } from '../../../structure-edits.js';

export const uselessLeaf: Rule = {
  id: 'UselessLeaf',
  severity: 'info',
  description:
    'A layout has no children, id or background, so it shows nothing and code cannot fill it. One with a weight, margins or a fixed size is taken for a spacer and let be.',
  *check(context) {
    for (const [view, element] of viewElements(context)) {
      if (element.children.length > 0 || !isBareLayout(view, element)) continue;
      // In a grid, a table or a pager, even an empty child holds a place.
      const parent = parentViewOf(context, element);
      if (!parent || !isPlainLayout(parent) || !hasOnlySizes(view, element)) continue;
      if (AXES.some((axis) => view.params.size(axis) > 0)) continue;
      yield {
        range: element.nameRange,
        message: `This ${simpleName(tagOf(view))} has no children, id or background, so it shows nothing. Remove it.`,
        fixes: () => {
          const edits = [removeElement(context.document, element)];
          return keepsEveryBox(context.analysis, edits, { removed: element })
            ? [{ title: 'Remove the empty layout', edits }]
            : [];
        },
      };
    }
  },
};
