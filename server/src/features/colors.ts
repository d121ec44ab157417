import type { Analysis } from '../analysis/analysis.js';
import { DEFAULT_STATE, resolveColor } from '../resources/colors.js';
import type { Range } from '../xml/document.js';

/** The attribute values that come to a colour, written out or through references. */
export function colorsIn({
  document,
  project,
  theme,
}: Analysis): { range: Range; color: number }[] {
  return document.elements.flatMap(({ attributes }) =>
    attributes.flatMap(({ key, value: written, valueRange }) => {
      const compiled = /^\s*(?:[#?]|@(?:android:)?color\/)/.test(written)
        ? project.table.compile(key, written)
        : undefined;
      const value = compiled && theme.resolve(compiled);
      const isColor =
        value?.kind === 'color' || (value?.kind === 'resource' && value.reference.type === 'color');
      const color = isColor ? resolveColor(value, theme, DEFAULT_STATE) : undefined;
      return color === undefined ? [] : [{ range: valueRange, color }];
    }),
  );
}
