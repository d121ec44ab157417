import { nameOf } from '../../../analysis/view-names.js';
import { GridLayout } from '../../../engine/containers/grid/grid-layout.js';
import { trackKeys } from '../../../engine/containers/grid/grid-params.js';
import { type Axis, type Box, intersection } from '../../../engine/core/axis.js';
import type { ViewGroup } from '../../../engine/core/view-group.js';
import type { View } from '../../../engine/core/view.js';
import { TextView } from '../../../engine/widgets/text/text-view.js';
import { localName, sizeKey } from '../../attribute-names.js';
import type { RuleContext } from '../../rule-context.js';
import type { Report, Rule } from '../../rule.js';
import { inkOf, isBlank, isOpaque } from './ink.js';
import { lostInGrid } from './lost-in-grid.js';
import { keepsItsPlace, Scene } from './scene.js';
import { provenFixes, type Remedy } from './trial.js';
import { firstFew, length, onDevice } from './wording.js';

const SIDES = [
  { side: 'right', axis: 'horizontal', outwards: 1 },
  { side: 'bottom', axis: 'vertical', outwards: 1 },
  { side: 'left', axis: 'horizontal', outwards: -1 },
  { side: 'top', axis: 'vertical', outwards: -1 },
] as const;

interface Overflow {
  readonly view: View;
  readonly parent: ViewGroup;
  readonly side: keyof Box;
  readonly axis: Axis;
  readonly pixels: number;
}

/** A parent's children show outside it unless the grandparent clips; either setting shows the intent. */
function allowsOverflow(parent: ViewGroup): boolean {
  return !parent.clipsChildren || parent.parent?.clipsChildren === false;
}

function roomOf(parent: ViewGroup): Box {
  return parent.clipsToPadding ? parent.contentBounds : parent.bounds;
}

/** How far in from a side there may be nothing to see. A bare text has room above and below its glyphs. */
function blankRim(view: View, side: keyof Box): number {
  if (isOpaque(view.background)) return 0;
  const isBareLine =
    view instanceof TextView && !view.background && (side === 'top' || side === 'bottom');
  return view.padding[side] + (isBareLine ? view.textSize / 4 : 0);
}

function overflowOf(view: View, parent: ViewGroup): Overflow | undefined {
  if (view.width <= 0 || view.height <= 0) return undefined;
  const room = roomOf(parent);
  const rounding = view.context.dp(1);
  for (const { side, axis, outwards } of SIDES) {
    const beyond = (box: Box): number => (box[side] - room[side]) * outwards;
    const pixels = beyond(view.frame);
    if (pixels <= rounding || parent.scrollAxis === axis) continue;
    if (!keepsItsPlace(view) || isBlank(view)) return undefined;
    const isPulled = pixels <= -view.params.margins[side];
    if (isPulled && parent.clipsToPadding && pixels <= parent.padding[side]) continue;
    // Padding that nobody sees, or what a negative margin was meant to hide, is no loss.
    const isSpare = isPulled || pixels <= blankRim(view, side);
    const cutsInk = (): boolean => inkOf(view).some(({ box }) => beyond(box) > rounding);
    if (!isSpare || cutsInk()) return { view, parent, side, axis, pixels };
  }
  return undefined;
}

/** A grid offers each child its whole width, unless the child is told to fill its column. */
function remediesFor({ view, parent, axis }: Overflow): Remedy[] {
  const key = sizeKey(axis);
  if (parent instanceof GridLayout) {
    const { weight } = trackKeys(parent.namespace, axis);
    const title = `Take the room that is left (0dp and ${localName(weight)})`;
    return [{ title, view, values: { [key]: '0dp', [weight]: '1' } }];
  }
  const isFixed = view.params.size(axis) > 0 && parent.children.length === 1;
  const title = `Set ${localName(key)} to match_parent`;
  return isFixed ? [{ title, view, values: { [key]: 'match_parent' } }] : [];
}

function describe(context: RuleContext, overflow: Overflow, andOthers: string): Report {
  const { view, parent, side, pixels } = overflow;
  const range = context.rangeOf(view);
  const lost = lostInGrid(view);
  if (lost)
    return {
      range,
      message: lost.message + andOthers,
      fixes: () => provenFixes(context, outOfBounds, view, [lost.remedy]),
    };
  const isPartly = intersection(view.frame, roomOf(parent)) !== undefined;
  const edge = `the ${side} ${parent.clipsToPadding && parent.padding[side] > 0 ? 'padding' : 'edge'} of ${nameOf(parent)}`;
  const holder = context.elementOf(parent);
  return {
    range,
    message:
      `${onDevice(context)} this view reaches ${length(context, pixels)} past ${edge}, and ${isPartly ? 'that part is cut off' : 'none of it shows'}.` +
      `${andOthers} Make the content smaller or flexible, or let the parent scroll.`,
    related: holder
      ? [
          {
            range: holder.nameRange,
            message: `It is ${context.dp(parent.width)} × ${context.dp(parent.height)}`,
          },
        ]
      : [],
    fixes: () => provenFixes(context, outOfBounds, view, remediesFor(overflow)),
  };
}

export const outOfBounds: Rule = {
  id: 'OutOfBounds',
  severity: 'warning',
  judgesBoxes: true,
  description:
    'A visible view lies wholly or partly outside its parent, which neither scrolls nor allows it with `clipChildren="false"`, so that part is never seen. Views that are translated, or that a drawer or a behaviour moves, are left alone.',
  *check(context) {
    const byCause = new Map<View | undefined, Overflow[]>();
    for (const [parent, children] of Scene.of(context).families()) {
      if (allowsOverflow(parent)) continue;
      // A table's rows share their columns, and so their fault.
      const cause = parent.isA('android.widget.TableRow') ? parent.parent : parent;
      const overflows = byCause.get(cause) ?? [];
      byCause.set(cause, overflows);
      overflows.push(...children.flatMap((view) => overflowOf(view, parent) ?? []));
    }
    for (const { fault, andOthers } of [...byCause.values()].flatMap(firstFew))
      yield describe(context, fault, andOthers);
  },
};
