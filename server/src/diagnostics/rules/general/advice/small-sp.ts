import { compiledAttributes } from '../../../compiled-attributes.js';
import { valueFix } from '../../../fixes.js';
import type { Rule } from '../../../rule.js';

const SMALLEST = 11;

export const smallSp: Rule = {
  id: 'SmallSp',
  severity: 'info',
  description: `Text under ${SMALLEST}sp is hard to read.`,
  *check(context) {
    for (const { attribute, value } of compiledAttributes(context)) {
      if (attribute.key !== 'android:textSize' || value?.kind !== 'dimension') continue;
      if (value.unit !== 'sp' || value.amount <= 0 || value.amount >= SMALLEST) continue;
      yield {
        range: attribute.valueRange,
        message: `Text of ${attribute.value.trim()} is hard to read. Use ${SMALLEST}sp or more.`,
        fixes: () => [valueFix(attribute, `${SMALLEST}sp`)],
      };
    }
  },
};
