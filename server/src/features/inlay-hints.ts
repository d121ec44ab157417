import type { Analysis } from '../analysis/analysis.js';
import { screenBox } from '../engine/inflate/layout.js';
import { type Range, touches } from '../xml/document.js';
import { dp } from './explain/explainer.js';

/** Each view's size, to show after its tag's name. */
export function sizeHints(
  { layout, document }: Analysis,
  range: Range,
): { offset: number; label: string }[] {
  const labels = new Map<number, string>();
  for (const view of layout.views) {
    const offset =
      view.source?.file.document === document ? view.source.element.nameRange.end : undefined;
    if (offset === undefined || !touches(range, offset) || labels.has(offset)) continue;
    const size = `${view.approximate ? '≈ ' : ''}${dp(view, view.width)} × ${dp(view, view.height)}`;
    labels.set(offset, screenBox(view, layout) ? size : 'gone');
  }
  return [...labels].map(([offset, label]) => ({ offset, label }));
}
