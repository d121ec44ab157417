import {
  type Drawable,
  EMPTY_DRAWABLE,
  withTint,
} from '../../../../resources/drawables/drawable.js';
import type { Attributes } from '../../../core/attributes.js';
import type { ViewGroup } from '../../../core/view-group.js';
import type { View } from '../../../core/view.js';
import type { ImageView } from '../../image/image-view.js';
import type { CompoundDrawables } from '../../text/compound-drawables.js';
import type { TextView } from '../../text/text-view.js';
import { libraryPixelSize } from '../library-figures.js';
import { asRelative } from '../relative-edges.js';
import { addPart, addRow, addText, LARGE_FONT_SCALE } from './parts.js';

type End = 'start' | 'end';

/** What lies over one end of the editor: an icon, a prefix or a suffix, or both. */
interface Accessory {
  readonly row: View;
  readonly icon?: View;
  readonly affix?: TextView;
}

export type Accessories = Readonly<Partial<Record<End, Accessory>>>;

const RELATIVE_DRAWABLES = ['Start', 'End'].flatMap((side) => [
  `android:drawable${side}`,
  `app:drawable${side}Compat`,
]);

/** Prefix and suffix show only once the label has moved out of their way. */
export function addAccessories(
  field: View,
  frame: ViewGroup,
  editor: TextView | undefined,
  showsAffixes: boolean,
): Accessories {
  const { attributes } = field;
  const add = (end: End, image: Drawable | undefined, role: string): Accessory | undefined => {
    const text = showsAffixes ? attributes.string(`app:${role}Text`) : undefined;
    if (!image && !text) return undefined;
    const row = addRow(frame, {
      'android:layout_height': 'match_parent',
      'android:layout_gravity': end,
    });
    const icon = image && addIcon(end === 'start' ? row : addIconFrame(row), field, end, image);
    const affix = text ? addText(row, field, role, text) : undefined;
    if (affix && editor) padAffix(affix, editor, end, icon !== undefined);
    if (end === 'end') row.children.reverse();
    return { row, icon, affix };
  };
  return {
    start: add(
      'start',
      tinted(attributes, attributes.drawable('app:startIconDrawable'), 'startIcon'),
      'prefix',
    ),
    end: add('end', endImage(field), 'suffix'),
  };
}

function tinted(
  attributes: Attributes,
  image: Drawable | undefined,
  name: string,
): Drawable | undefined {
  const color = image && attributes.color(`app:${name}Tint`, undefined);
  return withTint(image, color, attributes.enumName(`app:${name}TintMode`));
}

/** Nothing where no icon shows; the one that clears the text needs the focus. */
function endImage({ attributes, context }: View): Drawable | undefined {
  const named = attributes.enumName('app:endIconMode');
  const toggles = attributes.boolean('app:passwordToggleEnabled', false);
  const mode = named ?? (toggles ? 'password_toggle' : 'none');
  if (mode === 'none' || mode === 'clear_text') return undefined;
  const usual = (): Drawable | undefined => {
    if (mode === 'custom') return undefined;
    if (mode === 'password_toggle') return attributes.drawable('app:passwordToggleDrawable');
    return context
      .attributesOf({ 'android:src': '@drawable/mtrl_dropdown_arrow' })
      .drawable('android:src');
  };
  const image = attributes.drawable('app:endIconDrawable') ?? usual() ?? EMPTY_DRAWABLE;
  return tinted(attributes, image, named ? 'endIcon' : 'passwordToggle');
}

/** It fills the row's height, so beside a suffix the icon does not heighten the row. */
function addIconFrame(row: ViewGroup): ViewGroup {
  const values = { 'android:layout_height': 'match_parent' };
  return addPart(row, 'android.widget.FrameLayout', values) as ViewGroup;
}

function addIcon(row: ViewGroup, { attributes, context }: View, end: End, image: Drawable): View {
  const margin: Record<string, string> =
    end === 'start'
      ? { 'android:layout_marginEnd': '@dimen/mtrl_textinput_start_icon_margin_end' }
      : { 'android:layout_marginStart': '@dimen/mtrl_textinput_end_icon_margin_start' };
  const icon = addPart(row, 'android.widget.ImageView', {
    'android:layout_gravity': 'center_vertical',
    'android:scaleType': attributes.enumName(`app:${end}IconScaleType`) ?? 'center',
    ...(context.device.fontScale < LARGE_FONT_SCALE && margin),
  }) as ImageView;
  icon.drawable = image;
  icon.minWidth = icon.minHeight =
    attributes.pixelSize(`app:${end}IconMinSize`, undefined) ??
    libraryPixelSize(context, 'mtrl_min_touch_target_size');
  return icon;
}

/** Puts a prefix or a suffix on the editor's line. */
function padAffix(affix: TextView, editor: TextView, end: End, hasIcon: boolean): void {
  const { top, bottom } = end === 'start' ? editor.compoundPadding : editor.padding;
  const own = asRelative(editor.padding, editor.rtl);
  const inner = libraryPixelSize(editor.context, 'material_input_text_to_prefix_suffix_padding');
  const outer = hasIcon ? 0 : own[end === 'start' ? 'left' : 'right'];
  const [left, right] = end === 'start' ? [outer, inner] : [inner, outer];
  affix.padding = asRelative({ left, top, right, bottom }, editor.rtl);
}

/**
 * The editor spans the whole box, so clear drawables keep its text from under the accessories.
 * They replace its own on their side, and any that it has by `drawableLeft` or `drawableRight`.
 */
export function drawablesClearOf({ start, end }: Accessories, editor: TextView): CompoundDrawables {
  const { drawables, padding, attributes, rtl } = editor;
  if (!start && !end) return drawables;
  const spacer = (accessory: Accessory | undefined, covered: number): Drawable | undefined =>
    accessory && { ...EMPTY_DRAWABLE, width: accessory.row.measuredWidth - covered, height: 1 };
  const [before, after] = [spacer(start, padding.left), spacer(end, padding.right)];
  const kept = RELATIVE_DRAWABLES.some((key) => attributes.has(key)) ? drawables : {};
  return {
    ...drawables,
    left: (rtl ? after : before) ?? kept.left,
    right: (rtl ? before : after) ?? kept.right,
  };
}
