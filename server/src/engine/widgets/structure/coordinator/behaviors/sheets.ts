import { withTint } from '../../../../../resources/drawables/drawable.js';
import { divide } from '../../../../core/arithmetic.js';
import { type Box, lengthOf, offsetBox } from '../../../../core/axis.js';
import { absoluteGravity, Gravity } from '../../../../core/gravity.js';
import { atMost, EXACTLY, exactly, specMode, specSize } from '../../../../core/measure-spec.js';
import { readShape } from '../../../material/shape-appearance.js';
import { surfaceColor, themeColor } from '../../../material/surface.js';
import { shapeDrawable } from '../../surfaces.js';
import type { Behavior, Member } from '../member.js';

const PEEK_AUTO = -1;
const MIN_AUTO_PEEK_DP = 64;

/** A sheet's style gives its background to the behaviour, since the view may be of any class. */
function paintAsSheet({ view }: Member): void {
  const { attributes } = view.params;
  const tint = attributes.color('app:backgroundTint', undefined);
  if (!attributes.has('app:shapeAppearance')) view.background = withTint(view.background, tint);
  else {
    const color = surfaceColor(view, tint ?? themeColor(view.context, 'android:colorBackground'));
    view.background = shapeDrawable(readShape(attributes), view.bounds, color);
  }
}

/** How much of a collapsed sheet shows. Left to itself, it leaves a 16:9 picture's room above it. */
function peekHeight({ view, parent }: Member, frame: Box): number {
  const asked = view.params.attributes.layoutDimension('app:behavior_peekHeight', PEEK_AUTO);
  if (asked !== PEEK_AUTO) return Math.max(0, asked);
  const belowPicture = parent.height - divide(parent.width * 9, 16);
  return Math.min(
    Math.max(view.context.dp(MIN_AUTO_PEEK_DP), belowPicture),
    lengthOf(frame, 'vertical'),
  );
}

/** Starts collapsed. */
export const BOTTOM_SHEET: Behavior = {
  limitSpec({ view }, axis, spec) {
    const key = axis === 'horizontal' ? 'android:maxWidth' : 'android:maxHeight';
    const limit = view.params.attributes.pixelSize(key, -1);
    if (limit < 0) return spec;
    const size = Math.min(specSize(spec), limit);
    return specMode(spec) === EXACTLY ? exactly(size) : atMost(size || limit);
  },
  moveFrame(member, frame) {
    const { view, parent } = member;
    const peek = peekHeight(member, frame);
    const fitsContents = view.params.attributes.boolean('app:behavior_fitToContents', true);
    const shown = fitsContents ? Math.min(peek, lengthOf(frame, 'vertical'), parent.height) : peek;
    // The offset adds to wherever gravity put the sheet.
    return offsetBox(frame, 0, parent.height - shown);
  },
  afterLayout: paintAsSheet,
};

/** Starts hidden. */
export const SIDE_SHEET: Behavior = {
  moveFrame({ view, parent }, frame) {
    const { gravity, margins } = view.params;
    const isAtLeft = absoluteGravity(gravity, parent.rtl) === Gravity.LEFT;
    return offsetBox(
      frame,
      isAtLeft ? -lengthOf(frame, 'horizontal') - margins.left : parent.width,
      0,
    );
  },
  afterLayout({ view }) {
    view.visibility = 'invisible';
  },
};
