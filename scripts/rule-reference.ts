// Makes the rule reference from the rules themselves. Run directly, it rewrites docs/rules.md.
import fs from 'node:fs';
import path from 'node:path';
import type { Rule } from '../server/src/diagnostics/rule.js';
import { RULES } from '../server/src/diagnostics/rules/index.js';

const INTRODUCTION = `# Rules

<!-- Generated from the rules by \`npm run docs\`. -->

- An **error** is a fact: Android's resource compiler refuses the file, or inflating or measuring it throws.
- A **warning** builds and runs, but something written has no effect, or the boxes are not what was meant.
- **Advice** (severity \`info\`) shows in the editor as a hint, and never fails \`plumbline check\`.

\`tools:ignore="Id"\` silences a warning or advice on an element and all inside it, and \`tools:ignore="all"\` silences
them all. Where Android Lint has the same check, the id is Lint's. The [\`rules\` setting](settings.md) changes any rule's
severity or turns it off. A rule stays silent when its evidence is incomplete: a library that is not on the disk, a
class of unknown ancestry, a binding expression.
`;

const SECTIONS: readonly (readonly [string, (rule: Rule) => boolean])[] = [
  ['Errors', ({ severity }) => severity === 'error'],
  ['Warnings', ({ severity, judgesBoxes }) => severity === 'warning' && !judgesBoxes],
  [
    'Warnings from the computed boxes',
    ({ severity, judgesBoxes }) => severity === 'warning' && judgesBoxes === true,
  ],
  ['Advice', ({ severity }) => severity === 'info'],
];

/** One page for each rule, by file name: what a diagnostic's code links to. */
export function rulePages(): Map<string, string> {
  return new Map(
    RULES.map(({ id, severity, description }) => [
      `${id}.md`,
      `# ${id}\n\nSeverity: ${severity}\n\n${description}\n`,
    ]),
  );
}

export function ruleReference(): string {
  const sections = SECTIONS.map(([title, belongs]) => {
    const rules = RULES.filter(belongs).sort((a, b) => a.id.localeCompare(b.id, 'en'));
    return [
      `## ${title}\n`,
      ...rules.map(({ id, description }) => `### ${id}\n\n${description}\n`),
    ].join('\n');
  });
  return [INTRODUCTION, ...sections].join('\n');
}

if (process.argv[1] === import.meta.filename)
  fs.writeFileSync(path.join(import.meta.dirname, '../docs/rules.md'), ruleReference());
