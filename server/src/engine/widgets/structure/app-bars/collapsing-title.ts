import { type Box, insetBox, lengthOf } from '../../../core/axis.js';
import { alignmentOf, applyGravity, Gravity, withDefaultAxes } from '../../../core/gravity.js';
import { atMost, unspecified } from '../../../core/measure-spec.js';
import type { ViewGroup } from '../../../core/view-group.js';
import type { View } from '../../../core/view.js';
import { fontFor } from '../../../text/fonts/typeface.js';
import { addPart } from '../../parts.js';
import type { TextView } from '../../text/text-view.js';
import { addLabel, square, styleNamedBy } from '../inner-views.js';
import { drawnBox } from '../relatives.js';

const USUAL_APPEARANCE = {
  expanded: '@style/TextAppearance.Design.CollapsingToolbar.Expanded',
  collapsed: '@style/TextAppearance.AppCompat.Widget.ActionBar.Title',
};

/** The title of a CollapsingToolbarLayout. It has no say in that frame's size, bar its extra lines. */
export class CollapsingTitle {
  private readonly text: string;
  /** An empty view that takes the toolbar's free room, and so crowds out the toolbar's own title. */
  private readonly slot: View;
  private readonly label: TextView;

  constructor(
    private readonly owner: ViewGroup,
    toolbar: ViewGroup,
  ) {
    const texts = [
      owner.attributes.string('app:title'),
      toolbar.attributes.string('app:title'),
      toolbar.attributes.string('android:title'),
    ];
    this.text = texts.find(Boolean) ?? '';
    this.slot = addPart(toolbar, 'View', square('match_parent'));
    this.label = this.addText('expanded', owner.attributes.integer('app:maxLines', 1));
  }

  private get margins(): Box {
    const { attributes, rtl } = this.owner;
    const all = attributes.pixelSize('app:expandedTitleMargin', 0);
    const read = (side: string): number =>
      attributes.pixelSize(`app:expandedTitleMargin${side}`, all);
    return {
      left: read(rtl ? 'End' : 'Start'),
      top: read('Top'),
      right: read(rtl ? 'Start' : 'End'),
      bottom: read('Bottom'),
    };
  }

  /** The height of the lines after the first, where the layout is to grow by them. */
  extraHeight(width: number): number {
    const { label, owner } = this;
    if (
      owner.attributes.integer('app:maxLines', 1) <= 1 ||
      !owner.attributes.boolean('app:extraMultilineHeightEnabled', false)
    )
      return 0;
    label.measure(
      atMost(Math.max(0, width - this.margins.left - this.margins.right)),
      unspecified(),
    );
    label.settle();
    const { ascent, descent } = fontFor(label.appearance.typeface).face.metrics();
    const size = label.textSize;
    return Math.round((ascent + descent) * size) * (Math.min(label.lineCount, label.maxLines) - 1);
  }

  /** At the bottom, it is the last baseline that rests on the margin. */
  placeExpanded(): void {
    const { label, owner } = this;
    const room = insetBox({ ...owner.bounds, top: drawnBox(this.slot, owner).top }, this.margins);
    const gravity = owner.attributes.integer(
      'app:expandedTitleGravity',
      Gravity.START | Gravity.BOTTOM,
    );
    label.measure(unspecified(), unspecified());
    const descent = label.measuredHeight - label.baseline;
    this.place(label, room, gravity);
    if (alignmentOf(gravity, 'vertical', false) === 'trailing') label.top += descent;
  }

  collapse(): void {
    const { owner } = this;
    this.label.visibility = 'invisible';
    const gravity = owner.attributes.integer(
      'app:collapsedTitleGravity',
      Gravity.START | Gravity.CENTER_VERTICAL,
    );
    this.place(this.addText('collapsed', 1), drawnBox(this.slot, owner), gravity);
  }

  private place(label: View, room: Box, gravity: number): void {
    label.measure(atMost(Math.max(0, lengthOf(room, 'horizontal'))), unspecified());
    // An axis that the gravity leaves out is at the start, or in the middle of the height.
    const completed = withDefaultAxes(
      gravity & Gravity.VERTICAL_MASK ? gravity : gravity | Gravity.CENTER_VERTICAL,
    );
    const { left, top } = applyGravity(
      completed,
      label.measuredWidth,
      label.measuredHeight,
      room,
      this.owner.rtl,
    );
    label.layoutAt(left, top);
  }

  private addText(state: 'expanded' | 'collapsed', maxLines: number): TextView {
    const { owner, text } = this;
    const appearance =
      styleNamedBy(owner.attributes, `app:${state}TitleTextAppearance`) ?? USUAL_APPEARANCE[state];
    const color = owner.attributes.color(`app:${state}TitleTextColor`, undefined);
    const label = addLabel(
      owner,
      { text, appearance, color },
      {
        ...square('0px'),
        'android:maxLines': String(maxLines),
        'android:includeFontPadding': 'false',
        'android:breakStrategy': 'simple',
      },
    );
    // Unlike a text view's, this size is not rounded to whole pixels.
    label.textSize = owner.context
      .attributesOf({ style: appearance })
      .dimension('android:textSize', label.textSize);
    return label;
  }
}
