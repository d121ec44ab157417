import { divide } from '../../../../core/arithmetic.js';
import { type Axis, type Box, boxAt, insetBox, leading, trailing } from '../../../../core/axis.js';
import { Gravity } from '../../../../core/gravity.js';
import type { View } from '../../../../core/view.js';
import { FloatingActionButton } from '../../../material/floating-action-button.js';
import { AppBarLayout } from '../../app-bars/app-bar-layout.js';
import { BottomAppBar } from '../../app-bars/bottom-app-bar.js';
import type { Behavior, Member } from '../member.js';
import { BOTTOM_SHEET } from './sheets.js';

/** The gap between a cradled button and the bottom of the screen, once its bar has slid away. */
const CRADLED_BOTTOM_GAP_DP = 16;

/** The button without the room that it keeps for its shadow or for a finger. */
function bodyOf(button: View): Box {
  const bounds = boxAt(0, 0, button.measuredWidth, button.measuredHeight);
  return button instanceof FloatingActionButton ? insetBox(bounds, button.shadowPadding) : bounds;
}

/** A bottom app bar overrules the button's anchor gravity and, unless it has a bottom one, its margins. */
function dockInBottomBar({ view, anchor }: Member): void {
  if (!(anchor instanceof BottomAppBar) || anchor.parent !== view.parent) return;
  const { params, context } = view;
  params.anchorGravity =
    Gravity.CENTER_HORIZONTAL | (anchor.embedsButton ? Gravity.BOTTOM : Gravity.TOP);
  const body = bodyOf(view);
  anchor.dock(view, body);
  if (params.margins.bottom !== 0) return;
  params.margins.left = view.rtl ? anchor.endOffset : 0;
  params.margins.right = view.rtl ? 0 : anchor.endOffset;
  if (!anchor.embedsButton) params.margins.bottom = context.dp(CRADLED_BOTTOM_GAP_DP) - body.top;
}

/** A button hides when what it is anchored to leaves it too little room above. */
function isCrowdedOut({ view, anchor, dependencies }: Member): boolean {
  if (anchor instanceof AppBarLayout) return anchor.frame.bottom <= anchor.heightForOverlap;
  const sheet = dependencies.find(
    (other) => other.view === anchor && other.behavior === BOTTOM_SHEET,
  );
  return sheet !== undefined && sheet.view.top < divide(view.height, 2) + view.params.margins.top;
}

/** At an edge, margins count from the button's body and not from the room around it. */
function shiftToEdge({ view, parent }: Member, frame: Box, axis: Axis): number {
  const { margins } = view.params;
  const body = bodyOf(view);
  if (body.left <= 0 || body.top <= 0) return 0;
  if (trailing(frame, axis) >= trailing(parent.bounds, axis) - trailing(margins, axis))
    return view.measuredSize(axis) - trailing(body, axis);
  return leading(frame, axis) <= leading(margins, axis) ? -leading(body, axis) : 0;
}

export const EXTENDED_FLOATING_BUTTON: Behavior = {
  dodgedEdges: Gravity.BOTTOM,
  prepare: dockInBottomBar,
};

export const FLOATING_BUTTON: Behavior = {
  ...EXTENDED_FLOATING_BUTTON,
  body: bodyOf,
  afterLayout(member) {
    const { view, anchor } = member;
    if (!anchor) {
      const { frame } = view;
      view.left += shiftToEdge(member, frame, 'horizontal');
      view.top += shiftToEdge(member, frame, 'vertical');
    } else if (
      view.params.attributes.boolean('app:behavior_autoHide', true) &&
      isCrowdedOut(member)
    )
      view.visibility = 'invisible';
  },
};
