import { AbsoluteLayout } from '../../../engine/containers/absolute-layout.js';
import type { View } from '../../../engine/core/view.js';
import { dp, type Explainer } from '../explainer.js';

function describeOffset(layout: View, offset: number, side: 'left' | 'top'): string {
  const padding = layout.padding[side];
  return `${dp(layout, offset)} from the ${side}${padding === 0 ? '' : `, after ${dp(layout, padding)} of padding`}`;
}

export const absoluteExplainer: Explainer<AbsoluteLayout> = {
  container: AbsoluteLayout,
  place: (layout, { params }) =>
    `${describeOffset(layout, params.x, 'left')}; ${describeOffset(layout, params.y, 'top')}`,
  childAttribute(layout, { params }, key) {
    if (key === 'android:layout_x') return describeOffset(layout, params.x, 'left');
    return key === 'android:layout_y' ? describeOffset(layout, params.y, 'top') : undefined;
  },
  overlay: ({ children, padding }) =>
    children
      .filter((child) => !child.isGone)
      .flatMap(({ left, top, params }) => [
        ...(params.x === 0
          ? []
          : [{ kind: 'arrow', from: [padding.left, top], to: [left, top] } as const]),
        ...(params.y === 0
          ? []
          : [{ kind: 'arrow', from: [left, padding.top], to: [left, top] } as const]),
      ]),
};
