import { AXES, bothSides, sizeName } from '../../../../engine/core/axis.js';
import { WRAP_CONTENT } from '../../../../engine/core/measure-spec.js';
import type { View } from '../../../../engine/core/view.js';
import type { XmlAttribute, XmlElement } from '../../../../xml/document.js';
import { oldestApiLevel } from '../../../api-levels.js';
import { removeAttribute, setAttributes } from '../../../edits.js';
import { childViewsOf, parentViewOf, viewElements } from '../../../elements.js';
import type { RuleContext } from '../../../rule-context.js';
import type { Fix, Rule } from '../../../rule.js';
import { listOf } from '../../../wording.js';

const LAST_AFFECTED_LEVEL = 10;
const MARGIN = 'android:layout_margin';

/** The same only for an only child, in a frame with no padding yet. Padding cannot be negative. */
function paddingFixes(
  { document }: RuleContext,
  view: View,
  frame: View,
  margins: readonly XmlAttribute[],
): Fix[] {
  const element = frame.source?.element;
  const { used, written } = view.params.attributes;
  const isStyled = [...used].some((key) => key.startsWith(MARGIN) && !written.has(key));
  if (!element || childViewsOf(element).length > 1 || isStyled) return [];
  if (Object.values(frame.padding).some(Boolean)) return [];
  if (Object.values(view.params.margins).some((margin) => margin < 0)) return [];
  const paddings = margins
    .filter(({ key }) => used.has(key))
    .map(({ key, value }) => [key.replace(MARGIN, 'android:padding'), value]);
  const edits = [
    ...setAttributes(document, element, Object.fromEntries(paddings)),
    ...margins.map((margin) => removeAttribute(document, margin)),
  ];
  return [{ title: "Move the margins to the frame's padding", edits }];
}

function marginsOf({ attributes }: XmlElement): XmlAttribute[] {
  return attributes.filter(({ key }) => key.startsWith(MARGIN));
}

export const legacyFrameMargins: Rule = {
  id: 'LegacyFrameMargins',
  severity: 'warning',
  description:
    "`minSdk` is 10 or less, and a child of a wrapping `FrameLayout` has margins. Android 2.3 and earlier leave those out of the frame's size, so the child is cut off. Padding on the frame works on every version.",
  *check(context) {
    const oldest = oldestApiLevel(context.analysis);
    if (oldest === undefined || oldest > LAST_AFFECTED_LEVEL) return;
    for (const [view, element] of viewElements(context)) {
      const frame = parentViewOf(context, element);
      if (frame?.lineage[0] !== 'android.widget.FrameLayout') continue;
      const lost = AXES.filter(
        (axis) =>
          frame.params.size(axis) === WRAP_CONTENT && bothSides(view.params.margins, axis) > 0,
      ).map((axis) => `${context.dp(bothSides(view.params.margins, axis))} of ${sizeName(axis)}`);
      if (lost.length === 0) continue;
      const margins = marginsOf(element);
      yield {
        range: margins.at(0)?.nameRange ?? element.nameRange,
        message: `Up to API ${LAST_AFFECTED_LEVEL} a wrapping FrameLayout leaves margins out of its size, so there it lacks ${listOf(lost, 'and')}. Give the frame padding instead.`,
        related: element.parent && [{ range: element.parent.nameRange, message: 'The frame' }],
        fixes: () => paddingFixes(context, view, frame, margins),
      };
    }
  },
};
