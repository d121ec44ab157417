import type { View } from '../engine/core/view.js';
import { removeAttribute, setAttributes } from './edits.js';
import type { RuleContext } from './rule-context.js';
import type { Fix, TextEdit } from './rule.js';

/** New values by key; `undefined` removes an attribute. */
export type Changes = Readonly<Record<string, string | undefined>>;

/** The fix that makes the changes, or none if one of them lies in a style or another file. */
export function fixBy(
  context: RuleContext,
  title: string,
  ...targets: (readonly [View, Changes])[]
): Fix[] {
  const edits = targets.map(([view, changes]) => editsFor(context, view, changes));
  return edits.every((some) => some !== undefined) ? [{ title, edits: edits.flat() }] : [];
}

function editsFor(context: RuleContext, view: View, changes: Changes): TextEdit[] | undefined {
  const { document } = context;
  const element = context.elementOf(view);
  if (!element) return undefined;
  const removals: TextEdit[] = [];
  const values: Record<string, string> = {};
  for (const [key, value] of Object.entries(changes)) {
    const written = context.attributeOf(view, key);
    if (!written && (value === undefined || element !== view.source?.element)) return undefined;
    if (value !== undefined) values[key] = value;
    else if (written) removals.push(removeAttribute(document, written));
  }
  return [...removals, ...setAttributes(document, element, values)];
}
