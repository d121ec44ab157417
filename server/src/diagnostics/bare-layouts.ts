import type { View } from '../engine/core/view.js';
import type { XmlAttribute, XmlElement } from '../xml/document.js';
import { SIZE_KEYS } from './attribute-names.js';
import { isLayoutParameter } from './elements.js';

/** These do nothing but place their children. */
const PLAIN_LAYOUTS = new Set([
  'android.widget.FrameLayout',
  'android.widget.LinearLayout',
  'android.widget.RelativeLayout',
  'androidx.appcompat.widget.LinearLayoutCompat',
  'androidx.constraintlayout.widget.ConstraintLayout',
]);

export function isPlainLayout({ lineage }: View): boolean {
  return PLAIN_LAYOUTS.has(lineage[0]);
}

export function isSize({ key }: XmlAttribute): boolean {
  return SIZE_KEYS.includes(key);
}

/** Whether a plain layout has nothing of its own: no id, look, padding or behaviour. */
export function isBareLayout(
  view: View,
  { attributes, startTagState, endTag }: XmlElement,
): boolean {
  if (!isPlainLayout(view) || (startTagState !== 'selfClosing' && !endTag)) return false;
  return attributes.every(
    (attribute) =>
      attribute.namespace === 'xmlns' ||
      attribute.namespace === 'tools' ||
      attribute.key === 'android:orientation' ||
      (isLayoutParameter(attribute) && attribute.key !== 'app:layout_behavior'),
  );
}

/** Whether a view asks nothing of its parent but a width and a height. */
export function hasOnlySizes(view: View, element: XmlElement): boolean {
  return (
    element.attributes.every((attribute) => !isLayoutParameter(attribute) || isSize(attribute)) &&
    [...view.params.attributes.used].every((key) => /:layout_(?:width|height)$/.test(key))
  );
}
