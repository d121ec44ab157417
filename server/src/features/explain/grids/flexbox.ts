import { counted, formatAmount } from '../../../analysis/amounts.js';
import type { FlexLine } from '../../../engine/containers/flexbox/flex-line.js';
import type { FlexItem } from '../../../engine/containers/flexbox/flex-params.js';
import { FlexboxLayout } from '../../../engine/containers/flexbox/flexbox-layout.js';
import { totalFlex } from '../../../engine/containers/flexbox/flexing.js';
import type { Axis, Box } from '../../../engine/core/axis.js';
import { EXACTLY, specMode } from '../../../engine/core/measure-spec.js';
import type { OverlayMark } from '../../../protocol.js';
import { dp, type Explainer } from '../explainer.js';

function lineIndexOf({ placedLines }: FlexboxLayout, item: FlexItem): number {
  return placedLines.findIndex(({ line }) => line.items.includes(item));
}

function lineOf(flexbox: FlexboxLayout, item: FlexItem): FlexLine | undefined {
  return item.isGone ? undefined : flexbox.placedLines.at(lineIndexOf(flexbox, item))?.line;
}

function basisOf(line: FlexLine, item: FlexItem): number {
  return line.bases[line.items.indexOf(item)];
}

function explainLimit(item: FlexItem, axis: Axis): string | undefined {
  const size = item.measuredSize(axis);
  const name = axis === 'horizontal' ? 'Width' : 'Height';
  if (size === item.params.maximum[axis]) return `held to layout_max${name}`;
  return size > 0 && size === item.params.minimum[axis] ? `held to layout_min${name}` : undefined;
}

function explainFlex(flexbox: FlexboxLayout, item: FlexItem): string | undefined {
  const line = lineOf(flexbox, item);
  if (!line || basisOf(line, item) === item.measuredSize(flexbox.style.main)) return undefined;
  const flex = line.freeSpace > 0 ? 'grow' : 'shrink';
  const share = `${formatAmount(item.params[flex])} of ${formatAmount(totalFlex(line, flex))}`;
  const from = `from ${dp(item, basisOf(line, item))}`;
  return flex === 'grow'
    ? `grown ${from} by flexGrow ${share} of the ${dp(item, line.freeSpace)} left in its line`
    : `shrunk ${from} by flexShrink ${share} of the ${dp(item, -line.freeSpace)} that its line is over`;
}

function explainBasis(flexbox: FlexboxLayout, { params: { basis } }: FlexItem): string | undefined {
  const { main } = flexbox.style;
  if (basis === undefined || specMode(flexbox.spec(main)) !== EXACTLY) return undefined;
  return `${formatAmount(basis * 100)}% of the parent's ${dp(flexbox, flexbox.measuredSize(main))}`;
}

function area({ left, top, right, bottom }: Box, flexible = false): OverlayMark {
  return { kind: 'area', box: [left, top, right, bottom], flexible };
}

export const flexboxExplainer: Explainer<FlexboxLayout> = {
  container: FlexboxLayout,

  size(flexbox, item, axis) {
    const { main, alignItems } = flexbox.style;
    const limit = explainLimit(item, axis);
    if (limit) return limit;
    if (axis === main) return explainFlex(flexbox, item) ?? explainBasis(flexbox, item);
    return (item.params.alignSelf ?? alignItems) === 'stretch'
      ? 'stretched across its line'
      : undefined;
  },

  place(flexbox, item) {
    const line = lineOf(flexbox, item);
    if (!line) return undefined;
    const { placedLines, style } = flexbox;
    const [lineIndex, itemIndex] = [lineIndexOf(flexbox, item), line.items.indexOf(item)];
    const cause = item.params.wrapsBefore ? 'layout_wrapBefore' : 'no room in the line before';
    return (
      `item ${itemIndex + 1} of ${line.items.length} in line ${lineIndex + 1} of ${placedLines.length}` +
      `${lineIndex > 0 && itemIndex === 0 ? ` (${cause})` : ''}, ` +
      `justified ${style.justifyContent} and aligned ${item.params.alignSelf ?? style.alignItems}`
    );
  },

  childAttribute(flexbox, item, key) {
    const freeSpace = lineOf(flexbox, item)?.freeSpace ?? 0;
    if (key === 'app:layout_flexGrow')
      return freeSpace > 0 ? explainFlex(flexbox, item) : 'its line has no room left to grow into';
    if (key === 'app:layout_flexShrink')
      return freeSpace < 0 ? explainFlex(flexbox, item) : 'its line fits, so nothing shrinks';
    if (key !== 'app:layout_flexBasisPercent') return undefined;
    return explainBasis(flexbox, item) ?? "no effect, as the parent's size is not exact";
  },

  ownAttribute: ({ placedLines }, key) =>
    key === 'app:flexWrap' || key === 'app:maxLine'
      ? `the items take ${counted(placedLines.length, 'line')}`
      : undefined,

  overlay: ({ placedLines, style }) =>
    placedLines.flatMap(({ line, box }) => [
      area(box),
      ...line.items
        .filter((item, index) => item.measuredSize(style.main) !== line.bases[index])
        .map((item) => area(item.frame, true)),
    ]),
};
