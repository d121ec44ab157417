import { type Drawable, withTint } from '../../../resources/drawables/drawable.js';
import { formatColor, formatReference } from '../../../resources/values/value.js';
import type { Attributes } from '../../core/attributes.js';
import type { AttributeValues } from '../../core/context.js';
import type { ViewGroup } from '../../core/view-group.js';
import type { View, ViewInit } from '../../core/view.js';
import { ImageView } from '../image/image-view.js';
import { addPart, literal } from '../parts.js';
import type { TextView } from '../text/text-view.js';

export const FULL_WIDTH: AttributeValues = { 'android:layout_width': 'match_parent' };

export function pixels(amount: number): string {
  return `${amount}px`;
}

/** The style that an attribute names, spelt as a value for a part. */
export function styleNamedBy(attributes: Attributes, key: string): string | undefined {
  const style = attributes.reference(key);
  return style && formatReference(style);
}

export function addGroup(parent: ViewGroup, className: string, values: AttributeValues): ViewGroup {
  return addPart(parent, className, values) as ViewGroup;
}

/** Adds an inner view of a class that no tag names. `values` are its layout attributes. */
export function addOwnPart<Part extends View>(
  parent: ViewGroup,
  create: (init: ViewInit) => Part,
  values: AttributeValues = {},
): Part {
  const { context } = parent;
  const attributes = context.attributesOf(values);
  const part = create({
    context,
    attributes,
    lineage: ['android.view.View'],
    parentIsRtl: parent.rtl,
  });
  part.params = parent.createParams(attributes);
  parent.addView(part);
  return part;
}

export interface Label {
  readonly text: string;
  readonly appearance?: string;
  readonly color?: number;
}

/** Adds one line of text, cut short with an ellipsis, unless `values` say otherwise. */
export function addLabel(
  parent: ViewGroup,
  { text, appearance, color }: Label,
  values: AttributeValues = {},
): TextView {
  return addPart(parent, 'androidx.appcompat.widget.AppCompatTextView', {
    'android:text': literal(text),
    'android:maxLines': '1',
    'android:ellipsize': 'end',
    ...(appearance && { 'android:textAppearance': appearance }),
    ...(color !== undefined && { 'android:textColor': formatColor(color) }),
    ...values,
  }) as TextView;
}

/** Adds a square that shows an icon, or only keeps its room. */
export function addIcon(
  parent: ViewGroup,
  icon: Drawable | undefined,
  tint: number | undefined,
  values: AttributeValues,
): void {
  const view = addPart(parent, 'ImageView', values);
  if (view instanceof ImageView) view.drawable = withTint(icon, tint);
}

export function square(side: string): AttributeValues {
  return { 'android:layout_width': side, 'android:layout_height': side };
}
