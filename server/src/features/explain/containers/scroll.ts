import { ScrollView } from '../../../engine/containers/scroll-view.js';
import { bothSides, lengthOf, sizeName } from '../../../engine/core/axis.js';
import { WRAP_CONTENT } from '../../../engine/core/measure-spec.js';
import { dp, type Explainer } from '../explainer.js';

function describeViewport(scroller: ScrollView): string {
  const axis = scroller.scrollAxis;
  const viewport = lengthOf(scroller.contentBounds, axis);
  const child = scroller.children.at(0);
  const content = child ? child.measuredSize(axis) + bothSides(child.params.margins, axis) : 0;
  const name = `the ${dp(scroller, viewport)} viewport`;
  if (scroller.stretchedChild) return `fillViewport stretches the content over ${name}`;
  return content > viewport
    ? `the content scrolls ${dp(scroller, content - viewport)} past ${name}`
    : `the content fits in ${name}`;
}

export const scrollExplainer: Explainer<ScrollView> = {
  container: ScrollView,
  size(scroller, child, axis) {
    if (axis !== scroller.scrollAxis) return undefined;
    if (scroller.stretchedChild) return describeViewport(scroller);
    const size = sizeName(axis);
    const note =
      child.params.size(axis) === WRAP_CONTENT
        ? 'with no limit'
        : `as a scroll view ignores its child's layout_${size}`;
    return `its content's ${size}, ${note}; ${describeViewport(scroller)}`;
  },
  ownAttribute: (scroller, key) =>
    key === 'android:fillViewport' ? describeViewport(scroller) : undefined,
};
