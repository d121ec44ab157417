import { compiledAttributes } from '../../../compiled-attributes.js';
import { extractValue, isReadByPeople } from '../../../refactorings/extract-value.js';
import type { Rule } from '../../../rule.js';
import { quoted } from '../../../wording.js';

export const hardcodedText: Rule = {
  id: 'HardcodedText',
  severity: 'info',
  description:
    'Text that people read is written in the layout, where it cannot be translated. Move it to a string resource, or to `tools:text` if it is only a sample. Text with no letter in it is let be.',
  *check(context) {
    for (const { element, attribute, value } of compiledAttributes(context)) {
      if (value?.kind !== 'string' || !isReadByPeople(attribute)) continue;
      if (!/\p{L}/u.test(value.text)) continue;
      yield {
        range: attribute.valueRange,
        message: `${quoted(attribute.value)} cannot be translated here. Use a @string resource.`,
        fixes: () => extractValue(context.analysis, element, attribute),
      };
    }
  },
};
