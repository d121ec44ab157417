import { GridLayout } from '../../../engine/containers/grid/grid-layout.js';
import { trackKeys } from '../../../engine/containers/grid/grid-params.js';
import { AXES } from '../../../engine/core/axis.js';
import { findAttribute, type XmlElement } from '../../../xml/document.js';
import { localName } from '../../attribute-names.js';
import { renameAttribute } from '../../edits.js';
import type { RuleContext } from '../../rule-context.js';
import type { Report, Rule } from '../../rule.js';

const KEYS = AXES.map((axis) => trackKeys('app', axis));

const OWN_NAMES = new Set([
  'orientation',
  'useDefaultMargins',
  'alignmentMode',
  ...KEYS.flatMap(({ count, orderPreserved }) => [count, orderPreserved].map(localName)),
]);

const CHILD_NAMES = new Set([
  'layout_gravity',
  ...KEYS.flatMap(({ index, span, weight }) => [index, span, weight].map(localName)),
]);

function* misplaced(
  context: RuleContext,
  grid: GridLayout,
  element: XmlElement | undefined,
  names: ReadonlySet<string>,
): Generator<Report> {
  if (!element) return;
  const { namespace } = grid;
  const [wrong, reader] =
    namespace === 'app'
      ? ['android', "The library's GridLayout"]
      : ['app', "The framework's GridLayout"];
  for (const attribute of element.attributes) {
    if (attribute.namespace !== wrong || !names.has(attribute.localName)) continue;
    const key = `${namespace}:${attribute.localName}`;
    const hasBoth = findAttribute(element, key) !== undefined;
    yield {
      range: attribute.nameRange,
      message: `${reader} never reads ${attribute.name}. ${hasBoth ? `It goes by ${key}, so remove this one.` : `Write ${key}.`}`,
      fixes: () => [
        {
          title: hasBoth ? `Remove ${attribute.name}` : `Change to ${key}`,
          edits: renameAttribute(context.document, element, attribute, key),
        },
      ],
    };
  }
}

export const gridNamespace: Rule = {
  id: 'GridNamespace',
  severity: 'warning',
  description:
    "A grid attribute in the other grid's namespace. The framework's GridLayout reads `android:columnCount` and `android:layout_row`; the AndroidX and support ones read `app:`, for `orientation` and `layout_gravity` too. The other spelling builds, and does nothing.",
  *check(context) {
    for (const grid of context.viewsOf(GridLayout)) {
      // A subclass of the app's own may read attributes of the same names.
      if (context.analysis.classes.platform.get(grid.lineage[0]))
        yield* misplaced(context, grid, context.elementOf(grid), OWN_NAMES);
      for (const child of grid.children)
        yield* misplaced(context, grid, context.elementOf(child), CHILD_NAMES);
    }
  },
};
