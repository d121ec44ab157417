import type { LinearLayout } from '../../../containers/linear/linear-layout.js';
import type { AttributeValues } from '../../../core/context.js';
import type { ViewGroup } from '../../../core/view-group.js';
import type { View } from '../../../core/view.js';
import type { TextView } from '../../text/text-view.js';

/** The font scales from which a field makes more room. */
export const LARGE_FONT_SCALE = 1.3;
export const HUGE_FONT_SCALE = 2;

export function addPart(parent: ViewGroup, className: string, values?: AttributeValues): View {
  const part = parent.context.createView(className, parent, values);
  parent.addView(part);
  return part;
}

export function addRow(parent: ViewGroup, values: AttributeValues): LinearLayout {
  return addPart(parent, 'android.widget.LinearLayout', values) as LinearLayout;
}

/** A text in the appearance and colour that the field's `<role>TextAppearance` and `<role>TextColor` name. */
export function addText(
  parent: ViewGroup,
  { attributes }: View,
  role: string,
  text: string,
  values?: AttributeValues,
): TextView {
  const view = addPart(parent, 'androidx.appcompat.widget.AppCompatTextView', values) as TextView;
  const appearance = attributes.reference(`app:${role}TextAppearance`);
  if (appearance) view.setTextAppearance(appearance);
  const color = attributes.color(`app:${role}TextColor`, undefined);
  if (color !== undefined) view.textColor = color;
  view.text = text;
  return view;
}
