import { ConstraintLayout } from '../../../engine/containers/constraint/constraint-layout.js';
import { Flow } from '../../../engine/containers/constraint/flow/flow.js';
import {
  ConstraintHelper,
  Guideline,
  Slot,
} from '../../../engine/containers/constraint/helpers.js';
import { MotionLayout } from '../../../engine/containers/constraint/motion-layout.js';
import { type ConstraintParams, linkKey } from '../../../engine/containers/constraint/params.js';
import type { Axis } from '../../../engine/core/axis.js';
import type { View } from '../../../engine/core/view.js';
import type { XmlElement } from '../../../xml/document.js';
import type { RuleContext } from '../../rule-context.js';

interface ConstrainedChild {
  readonly layout: ConstraintLayout;
  readonly view: View;
  readonly params: ConstraintParams;
  /** Its own, or the `include` that gives it its layout attributes. */
  readonly element: XmlElement;
}

/**
 * The children that are placed by constraints written in this file. A scene, a style
 * that was not found or a helper may supply constraints that cannot be seen here.
 */
export function* constrainedChildren(context: RuleContext): Iterable<ConstrainedChild> {
  for (const layout of context.viewsOf(ConstraintLayout)) {
    if (layout instanceof MotionLayout || layout.attributes.has('app:constraintSet')) continue;
    const placed = new Set(layout.children.flatMap(viewsPlacedBy));
    for (const view of layout.children) {
      const { params } = view;
      const isHelper = view instanceof ConstraintHelper && !(view instanceof Flow);
      if (isHelper || view instanceof Guideline || params.guide || placed.has(view)) continue;
      const element = context.elementOf(view);
      const isWrittenHere =
        element === view.source?.element || params.attributes.written.has('layout');
      if (element && isWrittenHere && params.attributes.isComplete)
        yield { layout, view, params, element };
    }
  }
}

/** The siblings that a Flow or a Placeholder positions. */
export function viewsPlacedBy(view: View): readonly View[] {
  if (view instanceof Slot) return view.content ? [view.content] : [];
  const isArranger = view.isA('androidx.constraintlayout.widget.VirtualLayout');
  return isArranger && view instanceof ConstraintHelper ? view.members : [];
}

/** The names of an axis's two sides, in the spelling that a child already uses. */
export function sideNames({ horizontal }: ConstraintParams, axis: Axis): readonly string[] {
  if (axis === 'vertical') return ['Top', 'Bottom'];
  const link = horizontal.low ?? horizontal.high;
  return link && /Left|Right/.test(link.key) ? ['Left', 'Right'] : ['Start', 'End'];
}

/** The attributes that constrain some sides of a child to the same sides of its parent. */
export function linksToParent(sides: readonly string[]): Record<string, string> {
  return Object.fromEntries(sides.map((side) => [linkKey(side, side), 'parent']));
}
