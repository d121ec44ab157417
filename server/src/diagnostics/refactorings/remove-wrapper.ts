import { AXES } from '../../engine/core/axis.js';
import { MATCH_PARENT } from '../../engine/core/measure-spec.js';
import type { View } from '../../engine/core/view.js';
import { simpleName } from '../../platform/classes.js';
import { findAttribute, type XmlDocument, type XmlElement } from '../../xml/document.js';
import { sizeKey } from '../attribute-names.js';
import { hasOnlySizes, isBareLayout, isSize } from '../bare-layouts.js';
import { insertAt, lineEndOf, replaceValue } from '../edits.js';
import { parentViewOf } from '../elements.js';
import type { RuleContext } from '../rule-context.js';
import type { Fix, TextEdit } from '../rule.js';
import { unwrapElement } from '../structure-edits.js';
import { isUnderstood } from '../styleables.js';
import { isExactWithin, keepsEveryBox } from './proof.js';

/** Whether a layout is the only child of another of its own kind, which would place its children alike. */
export function repeatsItsParent(view: View, element: XmlElement, parent: View): boolean {
  const orientation = ({ attributes }: View): number =>
    attributes.integer('android:orientation', 0);
  return (
    element.parent?.children.length === 1 &&
    view.lineage[0] === parent.lineage[0] &&
    orientation(view) === orientation(parent) &&
    !parent.attributes.has('android:gravity') &&
    hasOnlySizes(view, element)
  );
}

/** A space, or a new line as far in as the child's attributes will stand once it has moved out. */
function separatorAfterUnwrapping(
  document: XmlDocument,
  wrapper: XmlElement,
  heir: XmlElement,
): string {
  const { lines } = document;
  const last = heir.attributes.at(-1);
  if (!last || lines.lineAt(last.start) === lines.lineAt(heir.start)) return ' ';
  const beyondTag = lines.indentAt(last.start).slice(lines.indentAt(heir.start).length);
  return lineEndOf(document) + lines.indentAt(wrapper.start) + beyondTag;
}

/** Gives a child what its wrapper asked of the parent, and the wrapper's prefixes and tools notes. */
function handOver(
  context: RuleContext,
  wrapper: XmlElement,
  child: View,
  heir: XmlElement,
): TextEdit[] {
  const { document } = context;
  const sizes = AXES.flatMap((axis) => {
    const key = sizeKey(axis);
    const [outer, inner] = [findAttribute(wrapper, key), findAttribute(heir, key)];
    const fills = outer && inner && child.params.size(axis) === MATCH_PARENT;
    return fills && outer.value !== inner.value ? [replaceValue(inner, outer.value)] : [];
  });
  const moved = wrapper.attributes.filter(
    (attribute) =>
      !isSize(attribute) &&
      attribute.key !== 'android:orientation' &&
      !findAttribute(heir, attribute.key),
  );
  const separator = separatorAfterUnwrapping(document, wrapper, heir);
  const insertions = moved.map(({ namespace, start, end }) =>
    insertAt(
      namespace === 'xmlns' ? heir.nameRange.end : (heir.attributes.at(-1) ?? heir.nameRange).end,
      separator + document.text.slice(start, end),
    ),
  );
  return [...sizes, ...insertions];
}

function editsFor(context: RuleContext, view: View, element: XmlElement): TextEdit[] | undefined {
  const parent = parentViewOf(context, element);
  if (parent ? !isUnderstood(context.analysis, parent) : element.parent?.tag === 'merge')
    return undefined;
  const unwrapped = unwrapElement(context.document, element);
  if (parent && repeatsItsParent(view, element, parent)) return unwrapped;
  const [only] = element.children;
  const child = element.children.length === 1 ? context.viewOf(only) : undefined;
  if (child?.source?.element !== only || !hasOnlySizes(child, only)) return undefined;
  return [...unwrapped, ...handOver(context, element, child, only)];
}

/** Takes out a layout that has nothing of its own, if no box moves. */
export function removeWrapper(context: RuleContext, element: XmlElement): Fix[] {
  const { analysis, layout } = context;
  const view = context.viewOf(element);
  if (view?.source?.element !== element || element.children.length === 0) return [];
  if (!isBareLayout(view, element) || !isExactWithin(layout, element, analysis)) return [];
  const edits = editsFor(context, view, element);
  if (!edits || !keepsEveryBox(analysis, edits, { removed: element })) return [];
  return [{ title: `Remove the ${simpleName(view.lineage[0])} (no box moves)`, edits }];
}
