import type { Analysis } from '../../analysis/analysis.js';
import type { Range } from '../../xml/document.js';
import { classLocation } from './definition.js';

export interface Link {
  readonly range: Range;
  readonly path: string;
  /** From 0. */
  readonly line?: number;
}

/** Links from included layouts to their files, and from the app's own classes to their source. */
export function linksIn(analysis: Analysis): Link[] {
  const { document, theme, classes, surroundings } = analysis;
  const classLinks = new Map<string, Omit<Link, 'range'> | undefined>();
  const toClass = (name: string, range: Range): Link[] => {
    if (!classLinks.has(name)) {
      const location =
        name.includes('.') && !classes.platform.get(name)
          ? classLocation(analysis, name)
          : undefined;
      classLinks.set(name, location && { path: location.path, line: location.start.line });
    }
    const target = classLinks.get(name);
    return target ? [{ ...target, range }] : [];
  };
  return document.elements.flatMap((element) => [
    ...toClass(element.tag, element.nameRange),
    ...element.attributes.flatMap(({ key, value, valueRange }): Link[] => {
      if (key === 'class' || key === 'android:name') return toClass(value, valueRange);
      const layout = value.startsWith('@layout/') ? theme.lookUp(value) : undefined;
      const path = layout?.kind === 'resource' ? layout.variant?.origin?.path : undefined;
      return path !== undefined && surroundings.files.stat(path)
        ? [{ range: valueRange, path }]
        : [];
    }),
  ]);
}
