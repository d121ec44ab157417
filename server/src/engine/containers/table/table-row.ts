import { enforceLimit } from '../../../limits.js';
import { divide } from '../../core/arithmetic.js';
import type { Attributes } from '../../core/attributes.js';
import { type Axis, bothSides } from '../../core/axis.js';
import { alignmentOf, Gravity } from '../../core/gravity.js';
import {
  atMost,
  childSpec,
  exactly,
  MATCH_PARENT,
  type MeasureSpec,
  specSize,
  unspecified,
  WRAP_CONTENT,
} from '../../core/measure-spec.js';
import type { Child } from '../../core/view-group.js';
import type { View } from '../../core/view.js';
import { Slot } from '../linear/line.js';
import { LinearLayout, LinearParams } from '../linear/linear-layout.js';

class CellParams extends LinearParams {
  readonly askedColumn = this.attributes.integer('android:layout_column', -1);
  readonly span = Math.max(1, this.attributes.integer('android:layout_span', 1));
  /** The column that it got: a cell cannot go back to one that the row has passed. */
  column = 0;
  /** As in `Slot`. They outlast a measure, so a weighted cell keeps those of a wrapping table's first. */
  slack = 0;
  shift = 0;

  constructor(attributes: Attributes) {
    super(attributes);
    if (!this.hasWidth) this.width = MATCH_PARENT;
  }
}

export type Cell = Child<CellParams>;

/** A row whose children take the widths of its table's columns. Outside a table it is a plain row. */
export class TableRow extends LinearLayout {
  declare readonly children: Cell[];
  override orientation: Axis = 'horizontal';
  columnCount = 0;
  private columnWidths?: readonly number[] = undefined;

  override get requiresChildSizes(): boolean {
    return false;
  }

  override createParams(attributes: Attributes): CellParams {
    return new CellParams(attributes);
  }

  override addView(child: View): void {
    const { params } = child as Cell;
    params.column = Math.max(this.columnCount, params.askedColumn);
    this.columnCount = params.column + params.span;
    enforceLimit('tracks', this.columnCount);
    super.addView(child);
  }

  /** The width, margins included, that a cell asks of its column, given the table's own specs. */
  demandOf(cell: Cell, widthSpec: MeasureSpec, heightSpec: MeasureSpec): number {
    const { width, margins } = cell.params;
    // Android uses one spec for both axes here, and takes a hint for the width from the height.
    const spec =
      width === MATCH_PARENT
        ? unspecified(specSize(heightSpec))
        : width === WRAP_CONTENT
          ? childSpec(widthSpec, 0, width)
          : exactly(width);
    cell.measure(spec, spec);
    return cell.measuredWidth + bothSides(margins, 'horizontal');
  }

  setColumnWidths(widths: readonly number[]): void {
    this.columnWidths = widths;
    this.forceLayout();
  }

  protected override collectSlots(): { slots: Slot[]; endGap: number } {
    const slots: Slot[] = [];
    let gap = 0;
    let next = 0;
    for (const cell of this.children) {
      const { column, span, slack, shift } = cell.params;
      // A skipped column keeps its room, but that of a gone cell closes up.
      gap += this.widthOf(next, column);
      next = column + span;
      if (cell.isGone) continue;
      slots.push(Object.assign(new Slot(cell), { gap, span, slack, shift }));
      gap = 0;
    }
    return { slots, endGap: gap };
  }

  protected override measureSlot(slot: Slot, mainSpec: MeasureSpec, crossSpec: MeasureSpec): void {
    if (!this.columnWidths) {
      super.measureSlot(slot, mainSpec, crossSpec);
      return;
    }
    const cell = slot.child as Cell;
    const { column, span, gravity, margins } = cell.params;
    const width = this.widthOf(column, column + span);
    const room = Math.max(0, width - bothSides(margins, 'horizontal'));
    const isAligned = gravity > 0 && (gravity & Gravity.RELATIVE_HORIZONTAL_MASK) !== 0;
    cell.measure(isAligned ? atMost(room) : exactly(room), crossSpec);
    if (!isAligned) return;
    // The margins stay in the slack, so an aligned cell with margins pushes the later ones along.
    slot.slack = width - cell.measuredWidth;
    const alignment = alignmentOf(gravity, 'horizontal', this.rtl);
    if (alignment === 'trailing') slot.shift = slot.slack;
    else if (alignment === 'center') slot.shift = divide(slot.slack, 2);
    cell.params.slack = slot.slack;
    cell.params.shift = slot.shift;
  }

  private widthOf(from: number, to: number): number {
    let width = 0;
    for (let column = from; column < to; column++) width += this.columnWidths?.[column] ?? 0;
    return width;
  }
}
