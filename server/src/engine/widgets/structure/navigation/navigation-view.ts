import { readMenu } from '../../../../resources/menu.js';
import { FrameLayout } from '../../../containers/frame-layout.js';
import type { Canvas, Outline } from '../../../core/canvas.js';
import { exactly, type MeasureSpec, resolveSize } from '../../../core/measure-spec.js';
import type { ViewGroup } from '../../../core/view-group.js';
import type { ViewInit } from '../../../core/view.js';
import { cornerRadii, readShape, type Shape, SQUARE } from '../../material/shape-appearance.js';
import { DrawerLayout } from '../drawer-layout.js';
import { addGroup, FULL_WIDTH, square } from '../inner-views.js';
import { drawSurface } from '../surfaces.js';
import { MenuRows, SECTION_GAP } from './menu-rows.js';

const COLUMN = { ...FULL_WIDTH, 'android:orientation': 'vertical' };

/** A scrolling menu below an optional header, usually the drawer of a DrawerLayout. */
export class NavigationView extends FrameLayout {
  private readonly header: ViewGroup;

  constructor(init: ViewInit) {
    super(init);
    const { attributes } = this;
    this.elevation = attributes.pixelSize('app:elevation', this.elevation);
    const list = addGroup(this, 'androidx.core.widget.NestedScrollView', square('match_parent'));
    const column = addGroup(list, 'LinearLayout', COLUMN);
    this.header = addGroup(column, 'LinearLayout', {
      ...COLUMN,
      'android:paddingBottom': SECTION_GAP,
    });
    const menu = attributes.reference('app:menu');
    if (menu) new MenuRows(this, column).add(readMenu(menu, this.context.theme));
  }

  override get outline(): Outline {
    return { box: this.bounds, radii: cornerRadii(this.shape, this.bounds) };
  }

  override get clipsToOutline(): boolean {
    return true;
  }

  /** As a drawer, it is rounded on the side that faces the content. */
  private get shape(): Shape {
    const edge = this.parent instanceof DrawerLayout ? this.parent.edgeOf(this) : undefined;
    if (!edge) return readShape(this.attributes);
    const round = { size: this.attributes.pixelSize('app:drawerLayoutCornerSize', 0) };
    return edge === 'left' ? [SQUARE, round, round, SQUARE] : [round, SQUARE, SQUARE, round];
  }

  override onFinishInflate(): void {
    const layout = this.attributes.reference('app:headerLayout');
    if (layout) this.context.inflateInto(this.header, layout);
  }

  override drawBackground(canvas: Canvas): void {
    drawSurface(canvas, this, this.shape);
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const width = resolveSize(this.attributes.pixelSize('android:maxWidth', 0), widthSpec);
    super.onMeasure(exactly(width), heightSpec);
  }
}
