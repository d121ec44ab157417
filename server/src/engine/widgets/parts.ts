import type { Attributes } from '../core/attributes.js';
import type { AttributeValues } from '../core/context.js';
import { ViewGroup } from '../core/view-group.js';
import type { View } from '../core/view.js';

/** Makes an inner view of a composite widget, and adds it after the others. */
export function addPart(parent: ViewGroup, className: string, values?: AttributeValues): View {
  const part = parent.context.createView(className, parent, values);
  parent.addView(part);
  return part;
}

/** Spells a text as an attribute's value, so that nothing in it reads as a reference or an escape. */
export function literal(text: string): string {
  return text.replace(/[\\@?]/g, '\\$&');
}

/** Hands a widget's attributes on to a part: `{ 'android:src': 'app:logo' }`. Absent ones are left out. */
export function forwarded(attributes: Attributes, keys: AttributeValues): AttributeValues {
  const values: Record<string, string> = {};
  for (const [partKey, ownKey] of Object.entries(keys)) {
    const written = attributes.has(ownKey) ? attributes.trace(ownKey)?.written : undefined;
    if (written !== undefined) values[partKey] = written;
  }
  return values;
}

/** A view to make: its class, its attributes and the views inside it. */
export type PartTree = readonly [className: string, values: AttributeValues, ...inner: PartTree[]];

export function addParts(parent: ViewGroup, ...trees: readonly PartTree[]): void {
  for (const [className, values, ...inner] of trees) {
    const part = addPart(parent, className, values);
    if (part instanceof ViewGroup) addParts(part as ViewGroup, ...inner);
    part.onFinishInflate();
  }
}

/** Spells attributes of the framework without their prefix: `android({ text: 'OK' })`. */
export function android(values: AttributeValues): AttributeValues {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [`android:${name}`, value]),
  );
}

/** A dimension in pixels: `@android:dimen/app_icon_size`. */
export function dimension({ context }: View, reference: string): number {
  return context.attributesOf({ 'android:width': reference }).pixelSize('android:width', 0);
}
