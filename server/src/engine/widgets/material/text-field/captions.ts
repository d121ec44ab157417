import type { Edges } from '../../../../resources/drawables/drawable.js';
import type { ViewGroup } from '../../../core/view-group.js';
import type { View } from '../../../core/view.js';
import { libraryDimension, libraryPixelSize } from '../library-figures.js';
import { asRelative } from '../relative-edges.js';
import { addPart, addRow, addText, LARGE_FONT_SCALE } from './parts.js';

/** The row below a field: its helper text, the line kept free for an error, and its counter. */
export function addCaptions(
  field: ViewGroup,
  length: number,
  editorPadding?: Edges,
): View | undefined {
  const { attributes } = field;
  const helper = attributes.string('app:helperText');
  const keepsErrorLine = attributes.boolean('app:errorEnabled', false);
  const counts = attributes.boolean('app:counterEnabled', false);
  if (!helper && !keepsErrorLine && !counts) return undefined;

  const row = addRow(field, { 'android:layout_width': 'match_parent' });
  if (editorPadding) row.padding = asRelative(captionPadding(field, editorPadding), field.rtl);
  const messages = addPart(row, 'android.widget.FrameLayout', {
    'android:layout_width': '0px',
    'android:layout_weight': '1',
  }) as ViewGroup;
  const filling = {
    'android:layout_width': 'match_parent',
    'android:layout_height': 'match_parent',
    'android:textAlignment': 'viewStart',
  };
  if (helper) addText(messages, field, 'helperText', helper, filling);
  if (keepsErrorLine) addText(messages, field, 'error', '', filling);
  if (counts) addCounter(row, field, length);
  return row;
}

/** Whether the counter shows, and shows more than its maximum. */
export function overflows({ attributes }: View, length: number): boolean {
  const maximum = attributes.integer('app:counterMaxLength', -1);
  return maximum > 0 && length > maximum && attributes.boolean('app:counterEnabled', false);
}

function addCounter(row: ViewGroup, field: View, length: number): void {
  const maximum = field.attributes.integer('app:counterMaxLength', -1);
  const margin = Math.trunc(libraryDimension(field.context, 'mtrl_textinput_counter_margin_start'));
  addText(
    row,
    field,
    overflows(field, length) ? 'counterOverflow' : 'counter',
    maximum > 0 ? `${length}/${maximum}` : `${length}`,
    { 'android:maxLines': '1', 'android:layout_marginStart': `${margin}px` },
  );
}

/** In line with the editor's text, unless the font is large. */
function captionPadding({ context }: View, { left, right }: Edges): Edges {
  const size = (name: string): number => libraryPixelSize(context, `material_helper_text_${name}`);
  if (context.device.fontScale < LARGE_FONT_SCALE)
    return { left, top: size('default_padding_top'), right, bottom: 0 };
  const side = size('font_1_3_padding_horizontal');
  return { left: side, top: size('font_1_3_padding_top'), right: side, bottom: 0 };
}
