import { divide } from '../../core/arithmetic.js';
import { bothSides, boxAt } from '../../core/axis.js';
import { applyGravity, Gravity, withDefaultAxes } from '../../core/gravity.js';
import {
  AT_MOST,
  childSpec,
  exactly,
  MEASURED_STATE_TOO_SMALL,
  type MeasureSpec,
  specMode,
  specSize,
} from '../../core/measure-spec.js';
import { addSampleItems, inGroupsOf, LIST_ITEM } from './items.js';
import { ScrollingList } from './list-view.js';

const AUTO_FIT = -1;
const Stretch = { NONE: 0, SPACING: 1, COLUMN_WIDTH: 2, SPACING_UNIFORM: 3 };

interface Columns {
  readonly count: number;
  readonly width: number;
  readonly gap: number;
  /** The room before the first column. */
  readonly lead: number;
  readonly overflows: boolean;
}

export class GridView extends ScrollingList {
  private readonly columnWidth = this.attributes.pixelOffset('android:columnWidth', 0);
  private readonly columnCount = this.attributes.integer('android:numColumns', 1);
  private readonly rowGap = this.attributes.pixelOffset('android:verticalSpacing', 0);

  protected addItems(): void {
    addSampleItems(this, LIST_ITEM);
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const width = this.widthFor(widthSpec, Math.max(0, this.columnWidth));
    const columns = this.columnsIn(width);
    const { items } = this;
    const cell = exactly(Math.max(0, columns.width));
    for (const item of items)
      this.measureItem(item, childSpec(cell, 0, item.params.width), specSize(heightSpec));
    // Android takes every row to be as high as the first item.
    const heights = inGroupsOf(items, columns.count).map(() => items[0].measuredHeight);
    const isCramped =
      specMode(widthSpec) === AT_MOST && this.columnCount !== AUTO_FIT && columns.overflows;
    this.setMeasuredSize(
      isCramped ? width | MEASURED_STATE_TOO_SMALL : width,
      this.heightFor(heightSpec, heights, this.rowGap),
    );
  }

  protected override onLayout(): void {
    const { count, width, gap, lead } = this.columnsIn(this.measuredWidth);
    const gravity = withDefaultAxes(
      this.attributes.integer('android:gravity', 0) & Gravity.RELATIVE_HORIZONTAL_MASK,
    );
    let top = this.listPadding.top;
    for (const row of inGroupsOf(this.items, count)) {
      row.forEach((item, column) => {
        const offset = lead + column * (width + gap);
        const left = this.rtl
          ? this.width - this.listPadding.right - offset - width
          : this.listPadding.left + offset;
        const cell = boxAt(left, top, width, 0);
        item.layoutAt(applyGravity(gravity, item.measuredWidth, 0, cell, this.rtl).left, top);
      });
      top += row[row.length - 1].height + this.rowGap;
    }
  }

  private columnsIn(outerWidth: number): Columns {
    const room = outerWidth - bothSides(this.listPadding, 'horizontal');
    const width = Math.max(0, this.columnWidth);
    const gap = this.attributes.pixelOffset('android:horizontalSpacing', 0);
    const fitting = width > 0 ? divide(room + gap, width + gap) : 2;
    const count = Math.max(1, this.columnCount === AUTO_FIT ? fitting : this.columnCount);
    const spare = room - count * width - (count - 1) * gap;
    const plain = { count, width, gap, lead: 0, overflows: spare < 0 };
    switch (this.attributes.integer('android:stretchMode', Stretch.COLUMN_WIDTH)) {
      case Stretch.NONE:
        return plain;
      case Stretch.SPACING:
        return { ...plain, gap: gap + divide(spare, Math.max(1, count - 1)) };
      case Stretch.SPACING_UNIFORM: {
        const even = gap + divide(spare, count > 1 ? count + 1 : 1);
        return { ...plain, gap: even, lead: even };
      }
      default:
        return { ...plain, width: width + divide(spare, count) };
    }
  }
}
