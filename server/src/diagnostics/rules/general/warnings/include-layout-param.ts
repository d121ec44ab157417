import { findAttribute } from '../../../../xml/document.js';
import { SIZE_KEYS } from '../../../attribute-names.js';
import { setAttributes } from '../../../edits.js';
import { isLayoutParameter, parentViewOf } from '../../../elements.js';
import type { Rule } from '../../../rule.js';
import { isUnderstood } from '../../../styleables.js';
import { listOf } from '../../../wording.js';

export const includeLayoutParam: Rule = {
  id: 'IncludeLayoutParam',
  severity: 'warning',
  description:
    "An `<include>` sets `layout_` attributes without both `layout_width` and `layout_height`, so Android drops them all and uses those of the included root. Under a parent that needs no sizes it is the other way round: the include's attributes always apply.",
  *check(context) {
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
