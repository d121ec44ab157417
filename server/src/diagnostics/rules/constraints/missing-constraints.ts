import type { ConstraintParams } from '../../../engine/containers/constraint/params.js';
import { AXES, type Axis } from '../../../engine/core/axis.js';
import { MATCH_PARENT } from '../../../engine/core/measure-spec.js';
import { findAttribute, type XmlElement } from '../../../xml/document.js';
import { setAttributes } from '../../edits.js';
import type { Fix, Rule } from '../../rule.js';
import type { RuleContext } from '../../rule-context.js';
import { constrainedChildren, linksToParent, sideNames } from './constrained-children.js';

const LINK_KEYS = {
  horizontal: /:layout_constraint(?:Circle$|(?:Left|Right|Start|End)_to)/,
  vertical: /:layout_constraint(?:Circle$|(?:Top|Bottom|Baseline)_to)/,
};
const EDITOR_POSITIONS = {
  horizontal: 'tools:layout_editor_absoluteX',
  vertical: 'tools:layout_editor_absoluteY',
};

export const missingConstraints: Rule = {
  id: 'MissingConstraints',
  severity: 'warning',
  description:
    'A child of a ConstraintLayout has no constraint on an axis and is not `match_parent` on it. ' +
    'It then sits at the left or top edge, in right-to-left layouts too, whatever its margins or ' +
    'its `tools:layout_editor_absolute` position. Helpers, the members of a Flow and the children ' +
    'of a MotionLayout are exempt.',
  *check(context) {
    for (const { params, element } of constrainedChildren(context)) {
      const loose = AXES.filter((axis) => !isConstrained(params, element, axis));
      if (loose.length === 0) continue;
      const missing = loose.length === 1 ? `${loose[0]} constraint` : 'constraints';
      const corner =
        loose.length === 2 ? 'top left corner' : loose[0] === 'horizontal' ? 'left edge' : 'top';
      const wasDragged = loose.some((axis) => findAttribute(element, EDITOR_POSITIONS[axis]));
      const note = wasDragged ? ' (its editor position is not used on a device)' : '';
      const needed = loose.map((axis) =>
        axis === 'horizontal' ? 'its start or end' : 'its top or bottom',
      );
      yield {
        range: element.nameRange,
        message: `This view has no ${missing}, so Android puts it at the parent's ${corner}${note}. Constrain ${needed.join(', and ')}.`,
        fixes: () => fixesFor(context, element, params, loose),
      };
    }
  },
};

/** A link whose value is wrong is another rule's business. */
function isConstrained(params: ConstraintParams, element: XmlElement, axis: Axis): boolean {
  const isLink = ({ key }: { readonly key: string }): boolean => LINK_KEYS[axis].test(key);
  return (
    params.size(axis) === MATCH_PARENT ||
    params.links.some(isLink) ||
    element.attributes.some(isLink)
  );
}

function fixesFor(
  { document }: RuleContext,
  element: XmlElement,
  params: ConstraintParams,
  loose: readonly Axis[],
): Fix[] {
  const sides = loose.map((axis) => sideNames(params, axis));
  const leading = sides.map(([first]) => first);
  const manner = loose.length === 1 ? ` ${loose[0]}ly` : '';
  return [
    {
      title: `Constrain to the parent's ${leading.join(' and ').toLowerCase()}`,
      edits: setAttributes(document, element, linksToParent(leading)),
    },
    {
      title: `Centre${manner} in the parent`,
      edits: setAttributes(document, element, linksToParent(sides.flat())),
    },
  ];
}
