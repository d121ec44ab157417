/** Text from a user's file, made to show as itself: no link, image, emphasis or HTML. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]<>&!|~#$]|:(?=\/\/)|(?<=www)\.|(?<=\w)@/g, '\\$&');
}

export function inlineCode(text: string): string {
  const flat = text.replace(/\s+/g, ' ');
  const longestRun = (flat.match(/`+/g) ?? []).reduce(
    (longest, run) => Math.max(longest, run.length),
    0,
  );
  const fence = '`'.repeat(longestRun + 1);
  return longestRun > 0 ? `${fence} ${flat} ${fence}` : `${fence}${flat}${fence}`;
}

export function paragraphs(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}
