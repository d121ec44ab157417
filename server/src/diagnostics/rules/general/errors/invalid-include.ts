import type { Source } from '../../../../engine/core/source.js';
import { isBindingExpression } from '../../../../engine/inflate/written-attributes.js';
import { findAttribute, type XmlElement } from '../../../../xml/document.js';
import { renamingFix, valueFix } from '../../../fixes.js';
import type { RuleContext } from '../../../rule-context.js';
import type { Report, Rule } from '../../../rule.js';
import { unwrapElement } from '../../../structure-edits.js';
import { quoted } from '../../../wording.js';
import { isAvailable, meantReference } from './resource-names.js';

const THROWS = 'Android throws on inflation';

function withoutLayout({ analysis, document }: RuleContext, element: XmlElement): Report[] {
  const written = findAttribute(element, 'layout');
  if (!written) {
    const prefixed =
      findAttribute(element, 'android:layout') ?? findAttribute(element, 'app:layout');
    const advice = prefixed ? 'Write layout with no prefix.' : 'Add layout="@layout/…".';
    return [
      {
        range: prefixed?.nameRange ?? element.nameRange,
        message: `This include names no layout: ${THROWS}. ${advice}`,
        fixes: () => (prefixed ? [renamingFix(document, element, prefixed, 'layout')] : []),
      },
    ];
  }
  const name = written.value.trim();
  if (!written.hasValue || name.startsWith('?') || isBindingExpression(name)) return [];
  const meant = isAvailable(analysis, { framework: false, type: 'layout', name })
    ? `@layout/${name}`
    : meantReference(analysis, name);
  const layout = meant?.includes('layout/') ? meant : undefined;
  return [
    {
      range: written.valueRange,
      message: `${quoted(name)} is no layout: ${THROWS}. Write ${layout ?? '@layout/…'}.`,
      fixes: () => (layout ? [valueFix(written, layout)] : []),
    },
  ];
}

function* misplacedTags(context: RuleContext): Generator<Report> {
  const { document } = context;
  for (const { source, fault } of context.findings('invalidInclude')) {
    const { element } = source;
    const range = element.nameRange;
    if (element.startTagState === 'unfinished') continue;
    if (fault === 'noLayout') yield* withoutLayout(context, element);
    else if (fault === 'asRoot')
      yield { range, message: `An include cannot be the root: ${THROWS}. Put it in a <merge>.` };
    else
      yield {
        range,
        message: `A merge must be the root: ${THROWS}. Put its children in its place.`,
        fixes: () =>
          element.endTag
            ? [{ title: 'Remove the merge tags', edits: unwrapElement(document, element) }]
            : [],
      };
  }
}

/** The includes that lead to a source, the outermost first. */
function chainTo(source: Source): Source[] {
  return source.includedBy ? [...chainTo(source.includedBy), source] : [source];
}

function* cycles(context: RuleContext): Generator<Report> {
  for (const finding of context.layout.findings) {
    if (finding.kind !== 'includeCycle') continue;
    const chain = chainTo(finding.source);
    if (chain.some(({ element }) => element.tag !== 'include')) continue;
    const [{ element }] = chain;
    const names = [...chain.map(({ file }) => file.name), finding.layout];
    yield {
      range: findAttribute(element, 'layout')?.valueRange ?? element.nameRange,
      message: `These includes never end (${names.join(' → ')}): inflation overflows the stack. Remove one of them.`,
    };
  }
}

export const invalidInclude: Rule = {
  id: 'InvalidInclude',
  severity: 'error',
  description:
    'An `<include>` names no layout or is the root, a `<merge>` is not the root, or includes form a cycle: inflation throws.',
  *check(context) {
    yield* misplacedTags(context);
    yield* cycles(context);
  },
};
