import { ASPECT_RATIO, type PercentChild } from '../../../engine/containers/percent/percentages.js';
import { AXES, type Axis, crossAxis, sizeName } from '../../../engine/core/axis.js';
import { sizeKey } from '../../attribute-names.js';
import type { RuleContext } from '../../rule-context.js';
import type { Fix, Rule } from '../../rule.js';
import { fixBy } from '../../view-changes.js';
import { percentLayouts } from './layouts.js';

export const aspectRatioIgnored: Rule = {
  id: 'AspectRatioIgnored',
  severity: 'warning',
  description:
    '`layout_aspectRatio` decides only a size that is absent or `0dp` and has no percentage. Here both sizes are set, and `wrap_content` counts as set, so the ratio has no effect.',
  *check(context) {
    for (const child of percentLayouts(context).flatMap((layout) => [...layout.children])) {
      const { percentages } = child.params;
      if (percentages.aspectRatio <= 0 || AXES.some((axis) => percentages.isOpen(axis))) continue;
      yield {
        range: context.attributeOf(child, ASPECT_RATIO)?.nameRange ?? context.rangeOf(child),
        message:
          'Both the width and the height are set, so layout_aspectRatio has no effect. Leave out the one that should follow from the other.',
        related: AXES.map((axis) => ({
          range: context.rangeOf(child, percentages.sizes[axis]?.key ?? sizeKey(axis)),
          message: `This sets the ${sizeName(axis)}.`,
        })),
        fixes: () => [
          ...openSize(context, child, 'vertical'),
          ...openSize(context, child, 'horizontal'),
          ...fixBy(context, 'Remove layout_aspectRatio', [child, { [ASPECT_RATIO]: undefined }]),
        ],
      };
    }
  },
};

/** The ratio needs a number on the other axis: it would multiply the constant for `match_parent`. */
function openSize(context: RuleContext, child: PercentChild, axis: Axis): Fix[] {
  const { sizes, ownSizes } = child.params.percentages;
  if (!sizes[crossAxis(axis)] && ownSizes[crossAxis(axis)] <= 0) return [];
  const changes: Record<string, string | undefined> = {};
  if (sizes[axis]) changes[sizes[axis].key] = undefined;
  if (ownSizes[axis] !== 0) changes[sizeKey(axis)] = '0dp';
  return fixBy(context, `Let the ratio decide the ${sizeName(axis)}`, [child, changes]);
}
