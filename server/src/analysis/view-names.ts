import type { View } from '../engine/core/view.js';
import { classTagOf } from '../engine/inflate/inflater.js';
import { simpleName } from '../platform/classes.js';

/** The tag as written, or the class of a widget's inner part. */
export function tagOf(view: View): string {
  return view.source ? classTagOf(view.source.element) : view.lineage[0];
}

/** The line, from 1, where the view's start tag opens. */
export function lineOf({ source }: View): number | undefined {
  return source && source.file.document.lines.lineAt(source.element.start) + 1;
}

/** How a message names a view: `@id/email`, or `the Button on line 12`. */
export function nameOf(view: View): string {
  if (view.id)
    return view.id.startsWith('android:')
      ? `@android:id/${view.id.slice('android:'.length)}`
      : `@id/${view.id}`;
  if (!view.parent && !view.source) return 'the screen';
  const line = lineOf(view);
  return `the ${simpleName(tagOf(view))}${line === undefined ? '' : ` on line ${line}`}`;
}
