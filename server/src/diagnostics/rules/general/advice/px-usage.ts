import { compiledAttributes } from '../../../compiled-attributes.js';
import { valueFix } from '../../../fixes.js';
import type { Rule } from '../../../rule.js';

export const pxUsage: Rule = {
  id: 'PxUsage',
  severity: 'info',
  description:
    'A size in `px` is smaller on a denser screen. Use `dp`, or `sp` for text. `0px`, and `1px` for a hairline, are let be.',
  *check(context) {
    for (const { attribute, value } of compiledAttributes(context)) {
      if (value?.kind !== 'dimension' || value.unit !== 'px' || Math.abs(value.amount) <= 1)
        continue;
      const written = attribute.value.trim();
      const unit = attribute.key === 'android:textSize' ? 'sp' : 'dp';
      const here = context.dp(value.amount);
      const choices = new Set([written.replace('px', unit), here.replace('dp', unit)]);
      yield {
        range: attribute.valueRange,
        message: `${written} is ${here} on this device, and another size on each density. Use ${unit}.`,
        fixes: () => [...choices].map((choice) => valueFix(attribute, choice)),
      };
    }
  },
};
