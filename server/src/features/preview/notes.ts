import type { Analysis } from '../../analysis/analysis.js';
import type { Finding } from '../../engine/core/findings.js';
import { formatReference, formatThemeAttribute } from '../../resources/values/value.js';

const MAX_NOTES = 30;

function noteOn(finding: Finding): string | undefined {
  if (finding.kind === 'brokenResource') return `${finding.problem}. It is left out.`;
  if (finding.kind !== 'unreadableValue') return undefined;
  const { value, key } = finding;
  const fallback = `so ${key} has its default`;
  if (value.kind === 'missing')
    return `${formatReference(value.reference)} ${value.cyclic ? 'refers to itself' : 'was not found'}, ${fallback}.`;
  return value.kind === 'unset'
    ? `The theme does not set ${formatThemeAttribute(value.key)}, ${fallback}.`
    : undefined;
}

/** Says which fallbacks the picture rests on. */
export function notesOn({ layout, project, themeNote }: Analysis): string[] {
  const notes = new Set(
    [themeNote, ...layout.findings.map(noteOn), ...project.notes()].filter(
      (note) => note !== undefined,
    ),
  );
  return [...notes].slice(0, MAX_NOTES);
}
