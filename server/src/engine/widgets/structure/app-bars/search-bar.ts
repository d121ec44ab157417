import { FrameLayout } from '../../../containers/frame-layout.js';
import { divide } from '../../../core/arithmetic.js';
import { boxAt } from '../../../core/axis.js';
import type { Canvas } from '../../../core/canvas.js';
import type { View, ViewInit } from '../../../core/view.js';
import { libraryPixelSize } from '../../material/library-figures.js';
import { drawShape, readShape } from '../../material/shape-appearance.js';
import { surfaceColor, themeColor } from '../../material/surface.js';
import { addPart, literal } from '../../parts.js';
import { Toolbar } from '../../toolbar/toolbar.js';
import { addGroup, addLabel } from '../inner-views.js';
import { AppBarParams, ScrollFlag } from './app-bar-layout.js';

/** A rounded toolbar that shows a hint beside a magnifier. */
export class SearchBar extends Toolbar {
  private magnifier?: View = undefined;
  /** The first child of the app's own, which fades in over the middle of the bar. */
  private centerView?: View = undefined;

  constructor(init: ViewInit) {
    super(init);
    this.background = undefined;
    this.elevation = this.attributes.dimension('app:elevation', 0);
  }

  override onFinishInflate(): void {
    const { attributes } = this;
    this.centerView = this.children.at(0);
    super.onFinishInflate();
    for (const title of this.titles) title.visibility = 'gone';
    if (!this.navigationButton && !attributes.boolean('app:hideNavigationIcon', false)) {
      this.magnifier = addPart(this, 'ImageView', { style: '?attr/toolbarNavigationButtonStyle' });
      this.navigationButton = this.magnifier;
    }
    const text = attributes.string('android:text') ?? '';
    const label = addLabel(
      this,
      { text },
      {
        'android:hint': literal(attributes.string('android:hint') ?? ''),
        ...(!this.navigationButton && {
          'android:layout_marginStart': '@dimen/m3_searchbar_text_margin_start_no_navigation_icon',
        }),
      },
    );
    const appearance = attributes.reference('android:textAppearance');
    if (appearance) label.setTextAppearance(appearance);
    this.fillInParams();
  }

  override drawBackground(canvas: Canvas): void {
    const { attributes } = this;
    drawShape(canvas, readShape(attributes), this.bounds, {
      fill: surfaceColor(this, attributes.color('app:backgroundTint', 0)),
      stroke: {
        width: attributes.dimension('app:strokeWidth', 0),
        color: attributes.color('app:strokeColor', 0),
      },
    });
  }

  override drawContent(canvas: Canvas): void {
    if (!this.magnifier) return;
    const { left, top, width, height } = this.magnifier;
    const unit = this.context.device.dpi / 160;
    const color = this.attributes.color(
      'app:navigationIconTint',
      themeColor(this.context, 'app:colorOnSurfaceVariant'),
    );
    const stroke = { width: 2, color };
    canvas.group({ matrix: [unit, 0, 0, unit, left + width / 2, top + height / 2] }, () => {
      canvas.oval(boxAt(-8, -8, 11, 11), { stroke });
      canvas.path('M1.5 1.5L8 8', { stroke });
    });
  }

  protected override onLayout(): void {
    super.onLayout();
    const { centerView } = this;
    centerView?.layoutAt(
      divide(this.width, 2) - divide(centerView.measuredWidth, 2),
      divide(this.height, 2) - divide(centerView.measuredHeight, 2),
    );
  }

  /** Margins and scroll flags that are left at zero get the bar's own. */
  private fillInParams(): void {
    const { attributes, context, params } = this;
    if (params instanceof AppBarParams && attributes.boolean('app:defaultScrollFlagsEnabled', true))
      params.scrollFlags ||= ScrollFlag.SCROLL | ScrollFlag.ENTER_ALWAYS;
    if (!attributes.boolean('app:defaultMarginsEnabled', true)) return;
    for (const side of ['left', 'right'] as const)
      params.margins[side] ||= libraryPixelSize(context, 'm3_searchbar_margin_horizontal');
    for (const side of ['top', 'bottom'] as const)
      params.margins[side] ||= libraryPixelSize(context, 'm3_searchbar_margin_vertical');
  }
}

/** The full-screen search that a SearchBar opens. It starts closed, with its children hidden. */
export class SearchView extends FrameLayout {
  override onFinishInflate(): void {
    const content = [...this.children];
    const closed = addGroup(this, 'FrameLayout', { 'android:visibility': 'gone' });
    for (const child of content) {
      this.removeView(child);
      closed.addView(child);
    }
  }
}
