/**
 * The AndroidX or Material class that took the place of a support library class. The move changed
 * packages and kept simple names, which are unique among these libraries' views.
 */
export function migrateSupportName(className: string, knownClasses: Iterable<string>): string {
  const suffix = className.slice(className.lastIndexOf('.'));
  if (suffix === '.Space') return 'android.widget.Space';
  for (const known of knownClasses) {
    if (known.endsWith(suffix) && !known.startsWith('android.')) return known;
  }
  return className;
}
