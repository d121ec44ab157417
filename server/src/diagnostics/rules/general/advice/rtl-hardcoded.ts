import { findAttribute, type XmlAttribute, type XmlElement } from '../../../../xml/document.js';
import { oldestApiLevel } from '../../../api-levels.js';
import { compiledAttributes } from '../../../compiled-attributes.js';
import { renameAttribute, setAttributes } from '../../../edits.js';
import { valueFix } from '../../../fixes.js';
import type { RuleContext } from '../../../rule-context.js';
import type { Fix, Rule } from '../../../rule.js';

const SIDED =
  /^android:(?:padding|drawable|layout_(?:margin|align|alignParent|to))(?:Left|Right)(?:Of)?$/;
const GRAVITY = /^(?:android|app):(?:layout_)?gravity$/;
const FIRST_RTL_LEVEL = 17;

function relativeKey(key: string): string {
  return key.replace('Left', 'Start').replace('Right', 'End');
}

/** Equal values on both sides look the same in either direction. */
function isSymmetric(element: XmlElement, { key, value }: XmlAttribute): boolean {
  const opposite = key.replace(/Left|Right/, (side) => (side === 'Left' ? 'Right' : 'Left'));
  return findAttribute(element, opposite)?.value === value;
}

/** All the sides change together: one start or end attribute turns off both the left and the right one. */
function mirrorFix({ analysis, document }: RuleContext, element: XmlElement): Fix {
  const sided = element.attributes.filter(
    ({ key }) => SIDED.test(key) && !findAttribute(element, relativeKey(key)),
  );
  if ((oldestApiLevel(analysis) ?? FIRST_RTL_LEVEL) >= FIRST_RTL_LEVEL) {
    const edits = sided.flatMap((attribute) =>
      renameAttribute(document, element, attribute, relativeKey(attribute.key)),
    );
    return { title: 'Change left and right to start and end', edits };
  }
  const values = Object.fromEntries(sided.map(({ key, value }) => [relativeKey(key), value]));
  return {
    title: 'Add start and end beside left and right',
    edits: setAttributes(document, element, values),
  };
}

export const rtlHardcoded: Rule = {
  id: 'RtlHardcoded',
  severity: 'info',
  description:
    'A left or right padding, margin, drawable, rule or gravity stays on its side in right-to-left languages. Use start and end. Equal values on both sides are let be.',
  *check(context) {
    for (const { element, attribute, value } of compiledAttributes(context)) {
      const { key, name } = attribute;
      if (value?.kind === 'integer' && GRAVITY.test(key)) {
        const mirrored = attribute.value.replace('left', 'start').replace('right', 'end');
        if (mirrored === attribute.value || /start|end/.test(attribute.value)) continue;
        yield {
          range: attribute.valueRange,
          message: `This gravity keeps its side in right-to-left languages. Write ${mirrored}.`,
          fixes: () => [valueFix(attribute, mirrored)],
        };
      } else if (SIDED.test(key)) {
        if (findAttribute(element, relativeKey(key)) || isSymmetric(element, attribute)) continue;
        yield {
          range: attribute.nameRange,
          message: `${name} keeps its side in right-to-left languages. Write ${relativeKey(name)}.`,
          fixes: () => [mirrorFix(context, element)],
        };
      }
    }
  },
};
