import { API_LEVEL } from '../../../../platform/devices.js';
import {
  ancestorsOf,
  findAttribute,
  type XmlAttribute,
  type XmlElement,
} from '../../../../xml/document.js';
import { oldestApiLevel } from '../../../api-levels.js';
import { compiledAttributes } from '../../../compiled-attributes.js';
import { replaceAttribute } from '../../../edits.js';
import type { RuleContext } from '../../../rule-context.js';
import type { Fix, Rule } from '../../../rule.js';
import { declaredBy } from '../../../styleables.js';

const MOVES_BOXES =
  /^(?:layout_|padding|autoSize)|^(?:letterSpacing|lineHeight|(?:first|last)Baseline\w+|textAllCaps|drawable(?:Start|End)|showDividers|measureWithLargestChild|layoutMode)$/;
const BOTH_SIDES = /^(layout_margin|padding)(Horizontal|Vertical)$/;
/** aapt2 spells those out for older versions. Only apps below this level may predate it. */
const REWRITTEN_FROM = 14;

/** `tools:targetApi` vouches for a level; a code name stands for any. */
function vouchedLevel(element: XmlElement): number {
  const levels = [element, ...ancestorsOf(element)].map((owner) => {
    const written = findAttribute(owner, 'tools:targetApi')?.value;
    return written === undefined ? 0 : Number(written) || API_LEVEL;
  });
  return Math.max(...levels);
}

/** Whether older versions get the same result in another way. */
function hasFallback(
  context: RuleContext,
  element: XmlElement,
  { key, localName }: XmlAttribute,
  oldest: number,
): boolean {
  if (BOTH_SIDES.test(localName)) return oldest >= REWRITTEN_FROM;
  const absolute = key.replace('Start', 'Left').replace('End', 'Right');
  if (absolute !== key && findAttribute(element, absolute)) return true;
  const view = context.viewOf(element);
  return view !== undefined && declaredBy(context.analysis, view).libraries.has(key);
}

function sideFixes({ document }: RuleContext, element: XmlElement, attribute: XmlAttribute): Fix[] {
  const [, base, axis] = BOTH_SIDES.exec(attribute.localName) ?? [];
  if (!base) return [];
  const names = (axis === 'Horizontal' ? ['Left', 'Right'] : ['Top', 'Bottom']).map(
    (side) => base + side,
  );
  const values = Object.fromEntries(names.map((name) => [`android:${name}`, attribute.value]));
  const edits = replaceAttribute(document, element, attribute, values);
  return [{ title: `Change to ${names.join(' and ')}`, edits }];
}

function adviceFor({ localName }: XmlAttribute): string {
  if (BOTH_SIDES.test(localName))
    return 'Only aapt2 spells it out for them, so set the two sides on their own.';
  if (localName.endsWith('Weight')) return "AndroidX's GridLayout has weights on every version.";
  if (/Start|End/.test(localName)) return 'Add the left or right attribute beside it.';
  return 'Use the app: attribute of AppCompat if there is one, or raise minSdk.';
}

export const unusedAttribute: Rule = {
  id: 'UnusedAttribute',
  severity: 'warning',
  description:
    "An attribute that moves boxes is newer than the project's `minSdk`, so older devices lay the file out without it. A `-vN` folder or `tools:targetApi` raises the level; attributes that only change the look are let be.",
  *check(context) {
    const oldest = oldestApiLevel(context.analysis);
    if (oldest === undefined) return;
    const { table } = context.analysis.project;
    for (const { element, attribute } of compiledAttributes(context)) {
      const level = attribute.namespace === 'android' && table.attribute(attribute.key)?.apiLevel;
      if (!level || level <= oldest || !MOVES_BOXES.test(attribute.localName)) continue;
      if (level <= vouchedLevel(element) || hasFallback(context, element, attribute, oldest))
        continue;
      yield {
        range: attribute.nameRange,
        message: `${attribute.name} came with API ${level}, and this layout runs from API ${oldest}: older devices do not know it. ${adviceFor(attribute)}`,
        fixes: () => sideFixes(context, element, attribute),
      };
    }
  },
};
