import { divide } from '../../core/arithmetic.js';

/** The columns that `stretchColumns`, `shrinkColumns` or `collapseColumns` names. */
interface ColumnList {
  readonly isAll: boolean;
  readonly indices: ReadonlySet<number>;
}

/** Android skips whatever is no index, and that includes one with a space before or after the list. */
export function parseColumns(text = ''): ColumnList {
  const indices = text
    .split(',')
    .map((item, at, items) => {
      const started = at === 0 ? item : item.trimStart();
      return at === items.length - 1 ? started : started.trimEnd();
    })
    .filter((item) => /^\+?\d+$/.test(item))
    .map(Number)
    .filter((index) => index <= 0x7fffffff);
  return { isAll: text.startsWith('*'), indices: new Set(indices) };
}

/** Spreads `change` pixels evenly over the listed columns, and drops the remainder. */
export function resizeColumns(
  widths: readonly number[],
  list: ColumnList,
  change: number,
): number[] {
  if (list.isAll) return widths.map((width) => width + divide(change, widths.length));
  const { indices } = list;
  const present = widths.filter((_, column) => indices.has(column)).length;
  const each = divide(change, indices.size);
  // The part meant for columns that do not exist goes to those that do.
  const inherited = divide((indices.size - present) * each, present);
  return widths.map((width, column) => {
    if (!indices.has(column)) return width;
    const resized = width + each;
    return present < indices.size && inherited > resized ? 0 : resized + inherited;
  });
}
