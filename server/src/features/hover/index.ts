import type { Analysis } from '../../analysis/analysis.js';
import { AXES, sizeName } from '../../engine/core/axis.js';
import type { View } from '../../engine/core/view.js';
import { isBindingExpression } from '../../engine/inflate/written-attributes.js';
import { screenBox } from '../../engine/inflate/layout.js';
import { simpleName } from '../../platform/classes.js';
import type { Hop } from '../../resources/theme.js';
import type { Range, XmlAttribute, XmlElement } from '../../xml/document.js';
import { documentAttribute } from '../attribute-docs/index.js';
import { cursorAt } from '../cursor.js';
import { dp } from '../explain/explainer.js';
import { outcomeOf, whyPlace, whySize } from '../explain/general.js';
import { escapeMarkdown, inlineCode, paragraphs } from '../markdown.js';
import { elementFor } from '../preview/preview.js';
import { describeHop, describeValue } from '../provenance.js';
import { thumbnailOf } from './thumbnail.js';

const MAX_VALUE_LENGTH = 400;

export interface Hover {
  readonly range: Range;
  readonly markdown: string;
}

function viewFor(analysis: Analysis, element: XmlElement): View | undefined {
  return analysis.layout.views.find((view) => elementFor(view, analysis) === element);
}

function describeBox(view: View, { layout }: Analysis): string {
  const box = screenBox(view, layout);
  if (!box)
    return view.isGone
      ? 'Gone: it takes no room.'
      : 'It has no box, since a view around it is gone.';
  const { width, height } = view;
  const reasons = AXES.map((axis) => `- ${sizeName(axis)}: ${escapeMarkdown(whySize(view, axis))}`);
  return paragraphs(
    `**${dp(view, width)} × ${dp(view, height)}** at ${dp(view, box.left)}, ${dp(view, box.top)} (${width}px × ${height}px at ${box.left}px, ${box.top}px)`,
    [...reasons, `- place: ${escapeMarkdown(whyPlace(view))}`].join('\n'),
  );
}

function describeTag(analysis: Analysis, element: XmlElement): string | undefined {
  const view = viewFor(analysis, element);
  if (!view) return undefined;
  const made = simpleName(view.lineage[0]);
  return paragraphs(
    inlineCode(simpleName(element.tag)) +
      (made === simpleName(element.tag) ? '' : `, inflated as ${inlineCode(made)}`),
    describeBox(view, analysis),
    view.approximate && `Approximate: ${escapeMarkdown(view.approximate)}`,
  );
}

/** What a reference or a length comes to, and the way there. */
function describeResolved(
  analysis: Analysis,
  { key, value: written }: XmlAttribute,
  view: View | undefined,
  toUri: (path: string) => string,
): string | undefined {
  const compiled = isBindingExpression(written)
    ? undefined
    : analysis.project.table.compile(key, written);
  if (!compiled || !['reference', 'themeAttribute', 'dimension', 'color'].includes(compiled.kind))
    return undefined;
  const theme = (key.includes(':layout_') ? view?.parent : view)?.context.theme ?? analysis.theme;
  const hops: Hop[] = [];
  const value = theme.follow(compiled, (hop) => hops.push(hop));
  if (value.kind === 'resource' && value.reference.type === 'id') return undefined;
  return paragraphs(
    `Value: ${inlineCode(describeValue(value, theme).slice(0, MAX_VALUE_LENGTH))}`,
    hops.length > 0 && `From ${escapeMarkdown(hops.map(describeHop).join(' → '))}`,
    thumbnailOf(value, analysis, toUri),
  );
}

function describeAttribute(
  analysis: Analysis,
  element: XmlElement,
  attribute: XmlAttribute,
  toUri: (path: string) => string,
): string {
  const view = viewFor(analysis, element);
  const outcome = view && screenBox(view, analysis.layout) && outcomeOf(view, attribute.key);
  const body = paragraphs(
    outcome && `Here: ${escapeMarkdown(outcome)}`,
    describeResolved(analysis, attribute, view, toUri),
    documentAttribute(analysis.project.table, attribute.key),
  );
  return body && paragraphs(inlineCode(attribute.name), body);
}

/** On a tag, its box and the reasons for it; on an attribute, what it does and what it came to. */
export function hoverAt(
  analysis: Analysis,
  offset: number,
  toUri: (path: string) => string,
): Hover | undefined {
  const cursor = cursorAt(analysis.document, offset);
  if (cursor.kind === 'nothing' || cursor.kind === 'content' || !cursor.element) return undefined;
  const isTag = cursor.kind === 'tagName' || cursor.kind === 'endTagName';
  const markdown = isTag
    ? describeTag(analysis, cursor.element)
    : cursor.attribute && describeAttribute(analysis, cursor.element, cursor.attribute, toUri);
  return markdown ? { range: cursor.range, markdown } : undefined;
}
