import { FrameParams } from '../../../containers/frame-layout.js';
import { divide } from '../../../core/arithmetic.js';
import { bothSides } from '../../../core/axis.js';
import { alignmentOf, Gravity } from '../../../core/gravity.js';
import { MATCH_PARENT, type MeasureSpec, specSize } from '../../../core/measure-spec.js';
import type { ViewGroup } from '../../../core/view-group.js';
import type { View, ViewInit } from '../../../core/view.js';
import { libraryPixelSize } from '../../material/library-figures.js';
import { addGroup, FULL_WIDTH } from '../inner-views.js';
import { addDestinations } from './destination.js';
import { NavigationBar } from './navigation-bar.js';

const TOP_CENTER = Gravity.TOP | Gravity.CENTER_HORIZONTAL;

/** A column of destinations at the side of a screen, below an optional header. */
export class NavigationRailView extends NavigationBar {
  private readonly gap = libraryPixelSize(this.context, 'mtrl_navigation_rail_margin');
  private readonly menuGravity = this.attributes.integer('app:menuGravity', TOP_CENTER);
  private readonly column: ViewGroup;
  private header?: View;

  constructor(init: ViewInit) {
    super(init);
    this.column = addGroup(this, 'LinearLayout', {
      ...FULL_WIDTH,
      'android:orientation': 'vertical',
    });
    if (this.column.params instanceof FrameParams) this.column.params.gravity = this.menuGravity;
    for (const { params } of addDestinations(this.column, this)) params.width = MATCH_PARENT;
  }

  /** The header wraps its content, whatever its layout asks for. */
  override onFinishInflate(): void {
    const layout = this.attributes.reference('app:headerLayout');
    this.header = layout && this.context.inflateInto(this, layout).at(0);
    if (!this.header) return;
    const params = this.createParams(this.context.attributesOf({}));
    params.gravity = TOP_CENTER;
    params.margins.top = this.gap;
    this.header.params = params;
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const spec = this.thicknessSpec('horizontal', widthSpec);
    const { column } = this;
    const asked = this.attributes.pixelSize(
      'app:itemMinHeight',
      specSize(spec) - bothSides(this.padding, 'horizontal'),
    );
    const share = divide(specSize(heightSpec), column.children.length || 1);
    for (const destination of column.children) {
      destination.minHeight = Math.min(asked, share);
      destination.forceLayout();
    }
    column.forceLayout();
    super.onMeasure(spec, heightSpec);
  }

  protected override onLayout(): void {
    super.onLayout();
    const { header, column, gap } = this;
    if (header && !header.isGone) column.top = Math.max(column.top, header.frame.bottom + gap);
    else if (alignmentOf(this.menuGravity, 'vertical', this.rtl) === 'leading') column.top += gap;
  }
}
