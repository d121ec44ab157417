import { ConstraintLayout } from '../../../engine/containers/constraint/constraint-layout.js';
import type { Item } from '../../../engine/containers/constraint/graph.js';
import type { View } from '../../../engine/core/view.js';
import type { Explainer } from '../explainer.js';
import { explainAttribute } from './attributes.js';
import { markConstraints } from './overlay.js';
import { explainPlace } from './place.js';
import { explainSize } from './size.js';

function itemOf({ arrangement }: ConstraintLayout, child: View): Item | undefined {
  return arrangement?.items.find(({ view }) => view === child);
}

const constraintLayout: Explainer<ConstraintLayout> = {
  container: ConstraintLayout,
  size(layout, child, axis) {
    const item = itemOf(layout, child);
    return item && layout.arrangement && explainSize(item[axis], layout.arrangement);
  },
  place(layout, child) {
    const item = itemOf(layout, child);
    return item && layout.arrangement && explainPlace(item, layout.arrangement);
  },
  childAttribute(layout, child, key) {
    const item = itemOf(layout, child);
    if (layout.constraintsOf(child) !== child.params && key.includes(':layout_'))
      return "the motion scene sets this view's constraints";
    return (
      item && layout.arrangement && explainAttribute(item, child.params, key, layout.arrangement)
    );
  },
  overlay: ({ arrangement }) => (arrangement ? markConstraints(arrangement) : []),
};

export const CONSTRAINT_EXPLAINERS: readonly Explainer[] = [constraintLayout];
