import { clamp, float, toInt } from '../../../../core/arithmetic.js';
import { offsetBox } from '../../../../core/axis.js';
import { applyGravity, Gravity } from '../../../../core/gravity.js';
import {
  atMost,
  exactly,
  MATCH_PARENT,
  type MeasureSpec,
  specSize,
  unspecified,
  WRAP_CONTENT,
} from '../../../../core/measure-spec.js';
import { AppBarLayout } from '../../app-bars/app-bar-layout.js';
import type { Behavior, Member } from '../member.js';
import { roomOf } from '../placement.js';

/** An app bar may be taller than the screen, and starts scrolled away if it is not expanded. */
export const APP_BAR: Behavior = {
  offerHeight: ({ view }, spec) => (view.params.height === WRAP_CONTENT ? unspecified() : spec),
  afterLayout({ view }) {
    if (view instanceof AppBarLayout && !view.attributes.boolean('app:expanded', true))
      view.collapse();
  },
};

function appBarAbove({ dependencies }: Member): AppBarLayout | undefined {
  for (const { view } of dependencies) if (view instanceof AppBarLayout) return view;
  return undefined;
}

/** The height that the content has once the app bar has scrolled as far as it goes. */
function scrolledHeight(member: Member, spec: MeasureSpec, liesUnderBar: boolean): MeasureSpec {
  const bar = appBarAbove(member);
  const { height } = member.view.params;
  if (!bar || height >= 0) return spec;
  bar.settle();
  const room = specSize(spec) + bar.scrollRange - (liesUnderBar ? 0 : bar.measuredHeight);
  return (height === MATCH_PARENT ? exactly : atMost)(Math.max(0, room));
}

/** `behavior_overlapTop` holds in full while the bar is expanded, and not at all if it cannot collapse. */
function overlapOf({ view }: Member, bar: AppBarLayout): number {
  const wanted = view.params.attributes.pixelSize('app:behavior_overlapTop', 0);
  const travel = bar.scrollRange - bar.quickReturnRange;
  return travel <= 0
    ? 0
    : clamp(toInt(float(float(1 - bar.scrolled / travel) * wanted)), 0, wanted);
}

/** Content that starts below the app bar. */
export const SCROLLING_VIEW: Behavior = {
  dependsOn: (sibling) => sibling instanceof AppBarLayout,
  offerHeight: (member, spec) => scrolledHeight(member, spec, false),
  moveFrame(member, frame) {
    const { view, parent } = member;
    const bar = appBarAbove(member);
    if (!bar) return frame;
    const room = roomOf(member);
    const below = { ...room, top: room.top - parent.padding.top };
    return applyGravity(
      view.params.gravity || Gravity.START | Gravity.TOP,
      view.measuredWidth,
      view.measuredHeight,
      offsetBox(below, 0, bar.frame.bottom - overlapOf(member, bar)),
      parent.rtl,
    );
  },
};

/** Content that is placed below the app bar but drawn behind it, through a clear bar. */
export const SCROLLING_UNDER_SEARCH_BAR: Behavior = {
  ...SCROLLING_VIEW,
  offerHeight: (member, spec) => scrolledHeight(member, spec, true),
  afterLayout(member) {
    const { view } = member;
    const bar = appBarAbove(member);
    if (!bar) return;
    bar.background = undefined;
    if (view.params.height < 0) view.translation = { horizontal: 0, vertical: -bar.measuredHeight };
  },
};
