import { nameOf } from '../../../analysis/view-names.js';
import { AXES, sizeName } from '../../../engine/core/axis.js';
import { sizeKey } from '../../attribute-names.js';
import { setAttributes } from '../../edits.js';
import type { Rule } from '../../rule.js';
import { constrainedChildren, linksToParent, sideNames } from './constrained-children.js';

export const constraintMatchParent: Rule = {
  id: 'ConstraintMatchParent',
  severity: 'warning',
  description:
    'A child of a ConstraintLayout is `match_parent` on an axis where it is constrained to a sibling. ' +
    'It takes the size of the whole parent, so it covers that sibling or sticks out. ' +
    '`0dp` fills the room between the constraints.',
  *check(context) {
    for (const { layout, view, params, element } of constrainedChildren(context)) {
      for (const axis of AXES) {
        const { sizing, low, high } = params[axis];
        if (sizing !== 'parent') continue;
        const links = [low, high].filter((link) => link !== undefined);
        const overruled = links.flatMap(({ key, target }) => {
          const sibling = layout.children.find(({ id }) => id !== undefined && id === target);
          return sibling && sibling !== view ? [{ key, name: nameOf(sibling) }] : [];
        });
        if (overruled.length === 0) continue;

        const size = sizeName(axis);
        const names = [...new Set(overruled.map(({ name }) => name))].join(' and ');
        const untied = sideNames(params, axis).filter(
          (side) => !links.some(({ key }) => key.includes(`${side}_to`)),
        );
        yield {
          range: context.rangeOf(view, sizeKey(axis)),
          message: `match_parent takes the parent's whole ${size}, whatever the constraint to ${names} says. Use 0dp to fill the room between the constraints.`,
          related: overruled.map(({ key }) => ({
            range: context.rangeOf(view, key),
            message: 'This constraint is overruled.',
          })),
          fixes: () => [
            {
              title: `Set the ${size} to 0dp`,
              edits: setAttributes(context.document, element, {
                [sizeKey(axis)]: '0dp',
                ...linksToParent(untied),
              }),
            },
          ],
        };
      }
    }
  },
};
