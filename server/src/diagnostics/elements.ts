import type { View } from '../engine/core/view.js';
import { MARKER_TAGS } from '../engine/inflate/inflater.js';
import { isBindingExpression } from '../engine/inflate/written-attributes.js';
import type { XmlAttribute, XmlElement } from '../xml/document.js';
import type { RuleContext } from './rule-context.js';

/** The children that make views, which `requestFocus` and `tag` do not. */
export function childViewsOf(element: XmlElement): XmlElement[] {
  return element.children.filter(({ tag }) => !MARKER_TAGS.has(tag));
}

/** The element of the view's parent. A root has none, and neither have the children of a `merge`. */
export function parentElementOf({ parent }: XmlElement): XmlElement | undefined {
  return parent?.tag === 'merge' || parent?.tag === 'layout' ? undefined : parent;
}

/** The view that the file names as an element's parent; a widget may move the child further in. */
export function parentViewOf(context: RuleContext, element: XmlElement): View | undefined {
  const parent = parentElementOf(element);
  return parent && context.viewOf(parent);
}

/** Each view that this file's own elements make, with its element. */
export function* viewElements(context: RuleContext): Generator<[View, XmlElement]> {
  for (const view of context.views) if (view.source) yield [view, view.source.element];
}

export function isLayoutParameter({ namespace, localName }: XmlAttribute): boolean {
  return (namespace === 'android' || namespace === 'app') && localName.startsWith('layout_');
}

/** Whether a style that was not found, or a binding expression, may set one of `keys`. */
export function isUncertain(context: RuleContext, view: View, ...keys: string[]): boolean {
  return (
    !view.attributes.isComplete ||
    keys.some((key) => isBindingExpression(context.attributeOf(view, key)?.value ?? ''))
  );
}
