import { LinearLayout } from '../containers/linear/linear-layout.js';
import {
  EXACTLY,
  exactly,
  type MeasureSpec,
  resolveSize,
  specMode,
  specSize,
} from '../core/measure-spec.js';
import { addParts, android, dimension, forwarded, type PartTree } from './parts.js';

/** The framework's SearchView and AppCompat's: a button, or a field once it is expanded. */
export class SearchView extends LinearLayout {
  private readonly isAppCompat = this.isA('androidx.appcompat.widget.SearchView');
  private readonly prefix = this.isAppCompat ? 'app' : 'android';
  private readonly isIconified = this.attributes.boolean(`${this.prefix}:iconifiedByDefault`, true);

  override onFinishInflate(): void {
    const icon = forwarded(this.attributes, { 'android:src': `${this.prefix}:searchIcon` });
    if (this.isIconified) {
      const style = this.isAppCompat
        ? '?attr/actionButtonStyle'
        : '?android:attr/actionButtonStyle';
      addParts(this, ['ImageView', { ...icon, style, 'android:layout_height': 'match_parent' }]);
      return;
    }
    const iconSize = android({
      layout_width: '@android:dimen/dropdownitem_icon_width',
      layout_height: 'match_parent',
      layout_marginStart: '16dp',
      scaleType: 'centerInside',
    });
    addParts(this, ['ImageView', { ...icon, ...iconSize }], this.field());
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    if (this.isIconified) {
      super.onMeasure(widthSpec, heightSpec);
      return;
    }
    const preferred = this.isAppCompat
      ? '@dimen/abc_search_view_preferred'
      : '@android:dimen/search_view_preferred';
    const limit = this.attributes.pixelSize('android:maxWidth', 0);
    const width =
      limit > 0 && specMode(widthSpec) === EXACTLY
        ? Math.min(limit, specSize(widthSpec))
        : resolveSize(limit > 0 ? limit : dimension(this, `${preferred}_width`), widthSpec);
    super.onMeasure(
      exactly(width),
      exactly(resolveSize(dimension(this, `${preferred}_height`), heightSpec)),
    );
  }

  private field(): PartTree {
    const { attributes, prefix } = this;
    return [
      'TextView',
      {
        ...forwarded(attributes, { 'android:hint': `${prefix}:defaultQueryHint` }),
        ...forwarded(attributes, {
          'android:hint': `${prefix}:queryHint`,
          'android:background': `${prefix}:queryBackground`,
        }),
        ...android({
          layout_width: '0dp',
          layout_weight: '1',
          layout_height: 'match_parent',
          layout_marginEnd: '8dp',
          paddingHorizontal: '8dp',
          gravity: 'center_vertical',
          singleLine: 'true',
          ellipsize: 'end',
          textAppearance: '?android:attr/textAppearanceMedium',
        }),
      },
    ];
  }
}
