import type { Analysis } from '../analysis/analysis.js';

/** The attributes that the inflater reads with no prefix, other than an include's `layout`. */
export const PLAIN_ATTRIBUTES: ReadonlySet<string> = new Set(['style', 'class']);

/** Whether an app may write this `android:` or `app:` attribute. */
export function attributeExists({ project: { table } }: Analysis, key: string): boolean {
  if (!table.attribute(key)) return false;
  return key.startsWith('app:') || table.framework.isPublic('attr', key.slice('android:'.length));
}

/** `app:x` for `android:x`, and the reverse. */
export function inOtherNamespace(key: string): string {
  return key.startsWith('app:') ? key.replace('app', 'android') : key.replace('android', 'app');
}
