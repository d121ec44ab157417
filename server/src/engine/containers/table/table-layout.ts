import type { Attributes } from '../../core/attributes.js';
import { type Axis, bothSides } from '../../core/axis.js';
import { MATCH_PARENT, type MeasureSpec, specSize, WRAP_CONTENT } from '../../core/measure-spec.js';
import type { View } from '../../core/view.js';
import { LinearLayout, type LinearParams } from '../linear/linear-layout.js';
import { parseColumns, resizeColumns } from './columns.js';
import { TableRow } from './table-row.js';

/** What the latest measure made of one column. */
interface Column {
  readonly width: number;
  /** Before stretching or shrinking. */
  readonly naturalWidth: number;
  /** The cell that asked for the most. */
  readonly widestCell?: View;
}

/** A column of rows whose cells line up. Any other child spans the whole table. */
export class TableLayout extends LinearLayout {
  override orientation: Axis = 'vertical';
  readonly stretched = parseColumns(this.attributes.string('android:stretchColumns'));
  readonly shrunk = parseColumns(this.attributes.string('android:shrinkColumns'));
  readonly collapsed = parseColumns(this.attributes.string('android:collapseColumns'));
  columns: readonly Column[] = [];

  override get requiresChildSizes(): boolean {
    return false;
  }

  get rows(): TableRow[] {
    return (this.children as View[]).filter((child) => child instanceof TableRow);
  }

  override createParams(attributes: Attributes): LinearParams {
    const params = super.createParams(attributes);
    params.width = MATCH_PARENT;
    return params;
  }

  override addView(child: View, index?: number): void {
    super.addView(child, index);
    if (!(child instanceof TableRow)) return;
    child.params.height = WRAP_CONTENT;
    for (const cell of child.children) {
      const { column, span } = cell.params;
      for (let covered = column; covered < column + span; covered++)
        if (this.collapsed.indices.has(covered)) cell.visibility = 'gone';
    }
  }

  protected override onMeasure(widthSpec: MeasureSpec, heightSpec: MeasureSpec): void {
    const rows = this.rows.filter((row) => !row.isGone);
    const { demands, widestCells } = collectDemands(rows, widthSpec, heightSpec);
    // The size in the spec counts in any mode, so a wrapping table stretches as far as it may.
    const room = specSize(widthSpec) - bothSides(this.padding, 'horizontal');
    const change = room - demands.reduce((sum, width) => sum + width, 0);
    const widths =
      change === 0
        ? demands
        : resizeColumns(demands, change < 0 ? this.shrunk : this.stretched, change);
    this.columns = widths.map((width, column) => ({
      width,
      naturalWidth: demands[column],
      widestCell: widestCells[column],
    }));
    for (const row of rows) row.setColumnWidths(widths);
    super.onMeasure(widthSpec, heightSpec);
  }
}

/** Cells that span several columns ask nothing of any of them. */
function collectDemands(
  rows: readonly TableRow[],
  widthSpec: MeasureSpec,
  heightSpec: MeasureSpec,
): { demands: number[]; widestCells: (View | undefined)[] } {
  const demands: number[] = [];
  const widestCells: (View | undefined)[] = [];
  for (const row of rows) {
    const { children, columnCount } = row;
    for (let column = 0, index = 0; column < columnCount; column++) {
      const cell = children[index].params.column <= column ? children[index] : undefined;
      if (cell && column === cell.params.column + cell.params.span - 1) index++;
      const asks = cell && !cell.isGone && cell.params.span === 1;
      const demand = asks ? row.demandOf(cell, widthSpec, heightSpec) : 0;
      if (column < demands.length && demand <= demands[column]) continue;
      demands[column] = demand;
      widestCells[column] = asks ? cell : undefined;
    }
  }
  return { demands, widestCells };
}
