import type { View } from '../../../engine/core/view.js';
import { LIMITS } from '../../../limits.js';
import { localName } from '../../attribute-names.js';
import { setAttributes } from '../../edits.js';
import type { RuleContext } from '../../rule-context.js';
import type { Fix, Report } from '../../rule.js';

/** `column 2`, or `column 2 + span 2`. */
export function describeSpec(track: string, index: number, span: number): string {
  return `${track} ${index}${span === 1 ? '' : ` + span ${span}`}`;
}

export function countNote(
  context: RuleContext,
  grid: View,
  key: string,
  count: number,
): Report['related'] {
  return [{ range: context.rangeOf(grid, key), message: `${localName(key)} is ${count}` }];
}

/** Writes a number on a view of this file. A reference is left alone: other devices may need it. */
export function setNumber(
  context: RuleContext,
  view: View,
  key: string,
  { to, verb = 'Set' }: { to: number; verb?: string },
): Fix[] {
  const isHere = view.source?.file.document === context.document || context.attributeOf(view, key);
  const element = isHere ? context.elementOf(view) : undefined;
  const isReference = /^\s*[@?]/.test(context.attributeOf(view, key)?.value ?? '');
  if (!element || isReference || to > LIMITS.tracks.maximum) return [];
  const edits = setAttributes(context.document, element, { [key]: String(to) });
  return [{ title: `${verb} ${localName(key)} to ${to}`, edits }];
}
