import { viewRootOf } from '../../../../engine/inflate/inflater.js';
import { findAttribute } from '../../../../xml/document.js';
import { SIZE_KEYS } from '../../../attribute-names.js';
import { setAttributes } from '../../../edits.js';
import { isLayoutParameter, parentViewOf } from '../../../elements.js';
import { removalFix } from '../../../fixes.js';
import type { RuleContext } from '../../../rule-context.js';
import type { Report, Rule } from '../../../rule.js';
import { isUnderstood } from '../../../styleables.js';
import { listOf } from '../../../wording.js';

/** Sizes, which people write on every include, are let be. So is what the merge's views say too. */
function* lostOnMerges(context: RuleContext): Generator<Report> {
  const { document } = context;
  for (const element of document.elements) {
    const included =
      element.tag === 'include' ? context.viewOf(element)?.source?.file.document : undefined;
    const root = included && viewRootOf(included);
    if (root?.tag !== 'merge') continue;
    for (const attribute of element.attributes) {
      if (!isLayoutParameter(attribute) || SIZE_KEYS.includes(attribute.key)) continue;
      if (
        root.children.some(
          (child) => findAttribute(child, attribute.key)?.value === attribute.value,
        )
      )
        continue;
      yield {
        range: attribute.nameRange,
        message: `Android drops ${attribute.localName}, because the included layout is a merge and has no root to take it. Set it on the views there, or wrap the include in a layout.`,
        fixes: () => [removalFix(document, attribute)],
      };
    }
  }
}

export const includeLayoutParam: Rule = {
  id: 'IncludeLayoutParam',
  severity: 'warning',
  description:
    "An `<include>` sets `layout_` attributes without both `layout_width` and `layout_height`, so Android drops them all and uses those of the included root. Under a parent that needs no sizes it is the other way round: the include's attributes always apply. An included `merge` takes none of them.",
  *check(context) {
    yield* lostOnMerges(context);
    for (const { source } of context.findings('includeParamsDropped')) {
      const { element } = source;
      const parent = parentViewOf(context, element);
      const dropped = element.attributes.filter(isLayoutParameter);
      const missing = SIZE_KEYS.filter((key) => !findAttribute(element, key));
      if (!parent || !isUnderstood(context.analysis, parent)) continue;
      if (dropped.length === 0 || missing.length === 0) continue;
      const included = context.viewOf(element)?.params.attributes;
      const sizes = missing.map((key) => [key, included?.trace(key)?.written ?? 'wrap_content']);
      const names = listOf(
        dropped.map(({ localName }) => localName),
        'and',
      );
      yield {
        range: dropped[0].nameRange,
        message: `Android drops ${names}, because the include does not set both sizes. Add ${listOf(missing, 'and')}.`,
        related: dropped
          .slice(1)
          .map(({ nameRange }) => ({ range: nameRange, message: 'Dropped too' })),
        fixes: () => [
          {
            title: `Add the included root's ${missing.length > 1 ? 'sizes' : 'size'}`,
            edits: setAttributes(context.document, element, Object.fromEntries(sizes)),
          },
        ],
      };
    }
  },
};
