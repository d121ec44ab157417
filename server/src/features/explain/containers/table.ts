import { nameOf } from '../../../analysis/view-names.js';
import { TableLayout } from '../../../engine/containers/table/table-layout.js';
import { type Cell, TableRow } from '../../../engine/containers/table/table-row.js';
import { type Box, insetBox } from '../../../engine/core/axis.js';
import { AT_MOST, specMode } from '../../../engine/core/measure-spec.js';
import type { OverlayMark } from '../../../protocol.js';
import { dp, type Explainer } from '../explainer.js';
import { describeSpan } from '../grids/wording.js';

function describeColumn(table: TableLayout, index: number, asker?: Cell): string | undefined {
  const column = table.columns.at(index);
  if (!column) return undefined;
  const { width, naturalWidth, widestCell } = column;
  const widest = widestCell && (widestCell === asker ? 'this cell' : nameOf(widestCell));
  const origin = widest ? `is as wide as ${widest}` : 'has no cell of its own';
  const change = width - naturalWidth;
  if (change === 0) return `column ${index} ${origin}`;
  const cause =
    change > 0
      ? `plus ${dp(table, change)} from stretchColumns`
      : `less ${dp(table, -change)} from shrinkColumns`;
  return `column ${index} ${origin} (${dp(table, naturalWidth)}), ${cause}`;
}

function columnsOf({ params }: Cell): string {
  return describeSpan({ start: params.column, end: params.column + params.span }, 'horizontal');
}

function describeWidth(table: TableLayout, cell: Cell): string | undefined {
  const { column, span } = cell.params;
  if (span === 1) return describeColumn(table, column, cell);
  const widths = table.columns.slice(column, column + span).map(({ width }) => dp(table, width));
  return widths.length === 0 ? undefined : `spans ${columnsOf(cell)}: ${widths.join(' + ')}`;
}

/** The columns, laid across `room` from the side where the rows start. */
function columnMarks(
  table: TableLayout,
  { left: from, top, right: to, bottom }: Box,
): OverlayMark[] {
  let x = table.rtl ? to : from;
  return table.columns.flatMap(({ width, naturalWidth }, index): OverlayMark[] => {
    if (width <= 0 || table.collapsed.indices.has(index)) return [];
    const left = table.rtl ? x - width : x;
    x += table.rtl ? -width : width;
    return [
      {
        kind: 'area',
        box: [left, top, left + width, bottom],
        flexible: width !== naturalWidth,
      },
      { kind: 'label', at: [left + width / 2, top], text: String(index) },
    ];
  });
}

export const tableExplainer: Explainer<TableLayout> = {
  container: TableLayout,
  size(_table, child, axis) {
    if (axis === 'horizontal') return "the table's width: every child of a table matches it";
    const isPlainRow = child instanceof TableRow && child.params.weight <= 0;
    return isPlainRow ? 'the height of its cells: a row always wraps them' : undefined;
  },
  ownAttribute(table, key) {
    const direction = { 'android:stretchColumns': 1, 'android:shrinkColumns': -1 }[key];
    if (direction === undefined) return undefined;
    const changes = table.columns.flatMap(({ width, naturalWidth }, index) =>
      Math.sign(width - naturalWidth) === direction
        ? `column ${index} from ${dp(table, naturalWidth)} to ${dp(table, width)}`
        : [],
    );
    return changes.length === 0 ? 'changes no column at this width' : `takes ${changes.join(', ')}`;
  },
  overlay(table) {
    const row = table.rows.find((some) => !some.isGone);
    if (!row) return [];
    const { left, right } = insetBox(row.frame, row.padding);
    return columnMarks(table, { ...table.contentBounds, left, right });
  },
};

export const tableRowExplainer: Explainer<TableRow> = {
  container: TableRow,
  size({ parent }, cell, axis) {
    if (!(parent instanceof TableLayout) || axis === 'vertical' || cell.params.weight > 0)
      return undefined;
    const column = describeWidth(parent, cell);
    const wraps = column !== undefined && specMode(cell.widthSpec) === AT_MOST;
    return wraps
      ? `its content's width, as its layout_gravity aligns it in its cell; ${column}`
      : column;
  },
  place({ parent }, cell) {
    if (!(parent instanceof TableLayout)) return undefined;
    const { shift } = cell.params;
    return `in ${columnsOf(cell)}${shift === 0 ? '' : `, moved ${dp(cell, shift)} to the right by its layout_gravity`}`;
  },
  childAttribute({ parent }, cell, key) {
    if (!(parent instanceof TableLayout)) return undefined;
    const { askedColumn, column } = cell.params;
    if (key === 'android:layout_column' && askedColumn !== column)
      return `in column ${column}, as earlier cells have taken the row past column ${askedColumn}`;
    return key === 'android:layout_column' || key === 'android:layout_span'
      ? describeWidth(parent, cell)
      : undefined;
  },
  overlay: ({ parent, contentBounds }) =>
    parent instanceof TableLayout ? columnMarks(parent, contentBounds) : [],
};
