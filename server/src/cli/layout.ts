import type { Analysis } from '../analysis/analysis.js';
import type { View } from '../engine/core/view.js';
import { notesOn } from '../features/preview/notes.js';
import { costOf, viewBoxOf, writtenParentOf } from '../features/view-boxes.js';
import { simpleName } from '../platform/classes.js';
import { formatDp } from '../platform/devices.js';
import type { SharedFlags } from './flags.js';
import { Run, soleConfiguration } from './inputs.js';
import { print, printable, printJson, styled } from './terminal.js';

function depthOf(view: View): number {
  const parent = writtenParentOf(view);
  return parent ? 1 + depthOf(parent) : 0;
}

/** Pads the columns of a table; numbers line up on the right. */
function table(rows: readonly (readonly (string | number)[])[]): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, String(row[column]).length), 0),
  );
  const isNumeric = (column: number): boolean => typeof rows.at(-1)?.[column] === 'number';
  return rows.map((row) =>
    row
      .map((cell, column) =>
        String(cell)[isNumeric(column) ? 'padStart' : 'padEnd'](widths[column]),
      )
      .join('  ')
      .trimEnd(),
  );
}

function printTree(name: string, analysis: Analysis): void {
  const { layout, device, file, themeChoice } = analysis;
  print(
    `${styled('bold', printable(name))} ${styled('dim', printable(`${device.width}x${device.height}, ${device.dpi} dpi, ${themeChoice.style.name}`))}`,
  );
  const rows = layout.views.map((view) => {
    const { layout: holder, line, tag, box, id, approximate } = viewBoxOf(view, layout);
    const size = box
      ? `${formatDp(box[2] - box[0], device)} × ${formatDp(box[3] - box[1], device)}`
      : '';
    const label = `${'  '.repeat(depthOf(view) + 1)}${simpleName(tag)}${id ? ` #${id}` : ''}`;
    return [
      label,
      box ? `[${box.join(', ')}]` : 'gone',
      size,
      holder === file.name ? `line ${line}` : `${holder}:${line}`,
      approximate ? `approximate: ${approximate}` : '',
    ].map(printable);
  });
  if (rows.length > 0) print(table(rows).join('\n'));
  for (const note of notesOn(analysis)) print(styled('dim', `  note: ${printable(note)}`));
}

export function runLayout(paths: readonly string[], flags: SharedFlags): number {
  const run = new Run(flags);
  const configuration = soleConfiguration(flags);
  const costs: (string | number)[][] = [];
  for (const input of run.inputsFor(paths)) {
    run.attempt(input, configuration, (analysis) => {
      const { layout } = analysis;
      const stats = flags.stats ? costOf(layout.screen) : undefined;
      if (flags.json)
        printJson({
          file: input.name,
          views: layout.views.map((view) => viewBoxOf(view, layout)),
          stats,
        });
      else if (stats) costs.push([printable(input.name), stats.views, stats.depth, stats.measures]);
      else printTree(input.name, analysis);
    });
  }
  if (costs.length > 0)
    print(table([['file', 'views', 'depth', 'measure calls'], ...costs]).join('\n'));
  return run.exitCode;
}
