import { TableLayout } from '../../../engine/containers/table/table-layout.js';
import type { Rule } from '../../rule.js';
import { fixBy } from '../../view-changes.js';
import { listOf } from '../../wording.js';

export const tableColumnRange: Rule = {
  id: 'TableColumnRange',
  severity: 'warning',
  description:
    '`stretchColumns`, `shrinkColumns` or `collapseColumns` names a column that no row has. Columns count from 0. Silent for a table with no cells, whose rows are added in code.',
  *check(context) {
    for (const table of context.viewsOf(TableLayout)) {
      const count = table.rows.reduce((most, row) => Math.max(most, row.columnCount), 0);
      if (count === 0) continue;
      const lists = {
        stretchColumns: table.stretched,
        shrinkColumns: table.shrunk,
        collapseColumns: table.collapsed,
      };
      for (const [name, { indices }] of Object.entries(lists)) {
        const key = `android:${name}`;
        const missing = [...indices].filter((column) => column >= count).map(String);
        if (missing.length === 0 || !context.attributeOf(table, key)) continue;
        const kept = [...indices].filter((column) => column < count);
        const columns = `${missing.length > 1 ? 'columns' : 'column'} ${listOf(missing, 'and')}`;
        const withLast = [...new Set([...kept, count - 1])].join(',');
        yield {
          range: context.rangeOf(table, key),
          message: `${name} names ${columns}, which no row has. Columns count from 0, so the last is ${count - 1}.`,
          fixes: () => [
            ...(kept.includes(count - 1)
              ? []
              : fixBy(context, `Use the last column, ${count - 1}`, [table, { [key]: withLast }])),
            ...fixBy(context, `Remove ${columns}`, [table, { [key]: kept.join(',') || undefined }]),
          ],
        };
      }
    }
  },
};
