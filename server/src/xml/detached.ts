/** A copy of a string to keep in a cache. A slice of a document would keep all of its text alive. */
export function detached(text: string): string {
  return JSON.parse(JSON.stringify(text)) as string;
}
