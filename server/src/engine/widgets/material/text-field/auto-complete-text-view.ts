import {
  AT_MOST,
  type MeasureSpec,
  specMode,
  specSize,
  unspecified,
} from '../../../core/measure-spec.js';
import { EditText } from '../../text/edit-text.js';
import type { TextView } from '../../text/text-view.js';
import { TextInputLayout } from './text-input-layout.js';

/** Android looks no further down the menu than this. */
const MEASURED_ITEMS = 15;

/** In a field, it wraps to the widest of its `simpleItems`. */
export class MaterialAutoCompleteTextView extends EditText {
  private menuWidth?: number = undefined;

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    super.onMeasure(widthSpec, heightSpec);
    if (specMode(widthSpec) !== AT_MOST) return;
    this.menuWidth ??= this.measureMenu();
    const width = Math.min(Math.max(this.measuredWidth, this.menuWidth), specSize(widthSpec));
    this.setMeasuredSize(width, this.measuredHeight);
  }

  private measureMenu(): number {
    const field = this.parent?.parent;
    const items = this.attributes.array('app:simpleItems');
    if (!items || !(field instanceof TextInputLayout)) return 0;
    // The library's rows are not in the built-in table, and the two differ only in their appearance.
    const layout = this.attributes.value('app:simpleItemLayout');
    const isMaterial3 = layout && 'reference' in layout && layout.reference.name.startsWith('m3_');
    const row = this.context.createView('androidx.appcompat.widget.AppCompatTextView', field, {
      'android:paddingHorizontal': '16dp',
      'android:textAppearance': `?attr/textAppearance${isMaterial3 ? 'BodyLarge' : 'Subtitle1'}`,
    }) as TextView;
    const widths = items.slice(0, MEASURED_ITEMS).map((item) => {
      row.text = item.kind === 'string' ? item.text : '';
      row.forceLayout();
      row.measure(unspecified(), unspecified());
      return row.measuredWidth;
    });
    const icon = field.accessories.end?.icon;
    icon?.measure(unspecified(), unspecified());
    return Math.max(0, ...widths) + (icon?.measuredWidth ?? 0);
  }
}
