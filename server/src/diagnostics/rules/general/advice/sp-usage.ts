import { compiledAttributes } from '../../../compiled-attributes.js';
import { valueFix } from '../../../fixes.js';
import type { Rule } from '../../../rule.js';

export const spUsage: Rule = {
  id: 'SpUsage',
  severity: 'info',
  description: 'A text size in `dp` ignores the font size that the user has chosen. Use `sp`.',
  *check(context) {
    for (const { attribute, value } of compiledAttributes(context)) {
      if (attribute.key !== 'android:textSize') continue;
      if (value?.kind !== 'dimension' || value.unit !== 'dp') continue;
      const scaled = attribute.value.trim().replace(/di?p$/, 'sp');
      yield {
        range: attribute.valueRange,
        message: `Text in dp ignores the user's font size. Write ${scaled}.`,
        fixes: () => [valueFix(attribute, scaled)],
      };
    }
  },
};
