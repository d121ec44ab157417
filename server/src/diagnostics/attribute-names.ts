import type { Analysis } from '../analysis/analysis.js';
import { AXES, type Axis, sizeName } from '../engine/core/axis.js';

/** The attributes that the inflater reads with no prefix, other than an include's `layout`. */
export const PLAIN_ATTRIBUTES: ReadonlySet<string> = new Set(['style', 'class']);

export const WEIGHT = 'android:layout_weight';

export const SIZE_KEYS = AXES.map(sizeKey);

export function sizeKey(axis: Axis): string {
  return `android:layout_${sizeName(axis)}`;
}

/** Whether an app may write this `android:` or `app:` attribute. */
export function attributeExists({ project: { table } }: Analysis, key: string): boolean {
  if (!table.attribute(key)) return false;
  return key.startsWith('app:') || table.framework.isPublic('attr', key.slice('android:'.length));
}

/** `app:x` for `android:x`, and the reverse. */
export function inOtherNamespace(key: string): string {
  return key.startsWith('app:') ? key.replace('app', 'android') : key.replace('android', 'app');
}

/** A key without its namespace. */
export function localName(key: string): string {
  return key.slice(key.indexOf(':') + 1);
}
