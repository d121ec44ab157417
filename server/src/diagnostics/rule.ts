import type { Severity } from '../protocol.js';
import type { Range } from '../xml/document.js';
import type { RuleContext } from './rule-context.js';

export interface TextEdit {
  readonly range: Range;
  readonly text: string;
}

/** Edits to another file, which is created empty first if it does not exist. */
export interface FileEdit {
  readonly path: string;
  readonly edits: readonly TextEdit[];
}

export interface Fix {
  readonly title: string;
  /** In the checked file. */
  readonly edits: readonly TextEdit[];
  readonly otherFiles?: readonly FileEdit[];
}

/** What a rule has to say about one place. */
export interface Report {
  /** The narrowest thing at fault: a value, an attribute's name or a tag's name. */
  readonly range: Range;
  /** What Android will do, with the numbers, then what to write instead. */
  readonly message: string;
  /** The other party, in the same file. */
  readonly related?: readonly { readonly range: Range; readonly message: string }[];
  /** Called only when the user asks for fixes. */
  readonly fixes?: () => readonly Fix[];
}

export interface Rule {
  /** Also the diagnostic's code, the setting's key and the name for `tools:ignore`. */
  readonly id: string;
  /** `error` only if Android's build or inflater refuses the file. */
  readonly severity: Severity;
  /** Markdown for the rule reference: when it fires, and why that matters. */
  readonly description: string;
  /** It judges computed boxes, so it runs on the previewed layout and on each device asked for. */
  readonly judgesBoxes?: boolean;
  check(context: RuleContext): Iterable<Report>;
}

export interface Problem extends Report {
  readonly rule: string;
  readonly severity: Severity;
}
