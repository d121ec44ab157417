import type { Analysis } from '../../analysis/analysis.js';
import type { View } from '../../engine/core/view.js';
import { type Layout, screenBox } from '../../engine/inflate/layout.js';
import { LimitExceeded } from '../../limits.js';
import { STANDARD_DEVICES } from '../../platform/devices.js';
import type { XmlElement } from '../../xml/document.js';
import { applyEdits } from '../edits.js';
import type { TextEdit } from '../rule.js';

/** The views that only one side of a change has. */
interface Difference {
  readonly removed?: XmlElement;
  readonly addedIds?: readonly string[];
}

function boxesOf(layout: Layout, isLeftOut: (view: View) => boolean): string {
  const kept = layout.views.filter((view) => !isLeftOut(view));
  return JSON.stringify(kept.map((view) => screenBox(view, layout)));
}

function isSame(before: Layout, after: Layout, { removed, addedIds = [] }: Difference): boolean {
  const wasRemoved = ({ source }: View): boolean =>
    removed !== undefined && source?.element === removed;
  const wasAdded = ({ id }: View): boolean => id !== undefined && addedIds.includes(id);
  return (
    after.findings.length <= before.findings.length &&
    boxesOf(before, wasRemoved) === boxesOf(after, wasAdded)
  );
}

/** Whether the engine is sure of every box in an element, so that a comparison proves something. */
export function isExactWithin(
  { views }: Layout,
  { start, end }: XmlElement,
  analysis: Analysis,
): boolean {
  return views.every(({ source, approximate }) => {
    let outer = approximate === undefined ? undefined : source;
    while (outer && outer.file.document !== analysis.document) outer = outer.includedBy;
    return !outer || outer.element.start < start || outer.element.start >= end;
  });
}

/** Whether edits move no box on any standard device, with sample content or without it. */
export function keepsEveryBox(
  analysis: Analysis,
  edits: readonly TextEdit[],
  difference: Difference,
): boolean {
  try {
    const edited = analysis.withText(applyEdits(analysis.document.text, edits));
    if (edited.document.problems.length > 0) return false;
    return Object.values(STANDARD_DEVICES).every((device) => {
      const [before, after] = [analysis.onDevice(device), edited.onDevice(device)];
      return (
        isSame(before.layout, after.layout, difference) &&
        isSame(before.runtimeLayout, after.runtimeLayout, difference)
      );
    });
  } catch (error) {
    if (error instanceof LimitExceeded) return false;
    throw error;
  }
}
