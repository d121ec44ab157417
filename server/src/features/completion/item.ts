import type { TextEdit } from '../../diagnostics/rule.js';
import type { Range } from '../../xml/document.js';

export interface Completion {
  readonly label: string;
  readonly kind: 'tag' | 'attribute' | 'symbol' | 'resource' | 'color' | 'unit';
  readonly range: Range;
  /** Snippet syntax; the label when absent. */
  readonly snippet?: string;
  /** What typing is matched against; the label when absent. */
  readonly filter?: string;
  readonly detail?: string;
  /** Markdown. */
  readonly documentation?: string;
  /** Lower comes first. */
  readonly rank: number;
  readonly alsoEdits?: readonly TextEdit[];
  /** There is more to complete where the cursor lands. */
  readonly leadsOn?: boolean;
}

export function escapeSnippet(text: string): string {
  return text.replace(/[\\$}]/g, '\\$&');
}
