import type { Drawable } from '../../../resources/drawables/drawable.js';
import type { Attributes } from '../../core/attributes.js';
import { AXES, type Box, sizeName } from '../../core/axis.js';
import type { Canvas } from '../../core/canvas.js';
import {
  EXACTLY,
  MEASURED_STATE_TOO_SMALL,
  type MeasureSpec,
  resolveSize,
  specMode,
  specSize,
  UNSPECIFIED,
} from '../../core/measure-spec.js';
import { ViewGroup } from '../../core/view-group.js';
import type { View } from '../../core/view.js';
import { fitBaselines, spreadLines, stretchItems, totalCrossSize } from './cross-sizing.js';
import type { FlexLine, FlexRoom } from './flex-line.js';
import { FlexParams, NO_MINIMUM } from './flex-params.js';
import { readFlexStyle } from './flex-style.js';
import { flexLine } from './flexing.js';
import { breakLines } from './line-breaking.js';
import { type PlacedLine, placeLines } from './placement.js';

/** Zero, with no padding, for a container with nothing to show. */
function longestOf(lines: readonly FlexLine[]): number {
  return lines.reduce((longest, { mainSize }) => Math.max(longest, mainSize), 0);
}

/** The size that items flex to. A column that is not exact never shrinks its items to the room. */
function flexTarget(lines: readonly FlexLine[], { style, mainSpec }: FlexRoom): number {
  if (specMode(mainSpec) === EXACTLY) return specSize(mainSpec);
  return Math.min(longestOf(lines), style.main === 'horizontal' ? specSize(mainSpec) : Infinity);
}

/** Google's FlexboxLayout: lines of items that grow, shrink and wrap. */
export class FlexboxLayout extends ViewGroup<FlexParams> {
  readonly style = readFlexStyle(this.attributes, this.rtl);
  /** As of the latest layout. */
  placedLines: readonly PlacedLine[] = [];
  private lines: readonly FlexLine[] = [];

  createParams(attributes: Attributes): FlexParams {
    return new FlexParams(attributes);
  }

  /** A check box or radio button never shrinks below its mark. */
  override addView(child: View, index?: number): void {
    super.addView(child, index);
    if (!child.isA('android.widget.CompoundButton')) return;
    const { attributes } = child;
    const mark = attributes.drawable('android:button') ?? attributes.drawable('app:buttonCompat');
    const { minimum } = child.params as FlexParams;
    for (const axis of AXES)
      if (minimum[axis] === NO_MINIMUM) minimum[axis] = Math.max(0, mark?.[sizeName(axis)] ?? 0);
  }

  override drawContent(canvas: Canvas): void {
    const draw = (drawable: Drawable | undefined, boxes: readonly Box[]): void => {
      for (const box of boxes)
        if (drawable && box.left < box.right && box.top < box.bottom)
          canvas.drawable(drawable, box);
    };
    for (const { itemDividers, lineDividers } of this.placedLines) {
      draw(this.style.itemDividers.drawable, itemDividers);
      draw(this.style.lineDividers.drawable, lineDividers);
    }
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const { style, padding } = this;
    const isRow = style.main === 'horizontal';
    const [mainSpec, crossSpec] = isRow ? [widthSpec, heightSpec] : [heightSpec, widthSpec];
    const room = { style, padding, mainSpec, crossSpec };
    const ordered = this.children.toSorted((a, b) => a.params.order - b.params.order);

    const { lines, state } = breakLines(ordered, room);
    const target = flexTarget(lines, room);
    for (const line of lines) flexLine(line, target, room);
    if (isRow && style.alignItems === 'baseline')
      for (const line of lines) fitBaselines(line, style);
    this.lines = spreadLines(lines, room);
    for (const line of lines) stretchItems(line, style);

    const [along, across] = [longestOf(lines), totalCrossSize(this.lines, room)];
    const [width, height] = isRow ? [along, across] : [across, along];
    const isCut = specMode(widthSpec) !== UNSPECIFIED && specSize(widthSpec) < width;
    // The library reports the width's state for the height too.
    const flags = state | (isCut ? MEASURED_STATE_TOO_SMALL : 0);
    this.setMeasuredSize(
      resolveSize(width, widthSpec) | flags,
      resolveSize(height, heightSpec) | flags,
    );
  }

  protected override onLayout(): void {
    this.placedLines = placeLines(this, this.style, this.lines);
  }
}
