import type { Analysis } from '../../analysis/analysis.js';
import { classTagOf } from '../../engine/inflate/inflater.js';
import type { Origin } from '../../resources/source.js';
import { formatReference } from '../../resources/values/value.js';
import { type Range, touches, type XmlElement } from '../../xml/document.js';
import { LineIndex, type Position } from '../../xml/line-index.js';
import { cursorAt } from '../cursor.js';
import { type Mention, mentionsInAttribute, mentionsInDocument } from './mentions.js';

export interface Location {
  readonly path: string;
  readonly start: Position;
  readonly end: Position;
}

export function locationIn(path: string, lines: LineIndex, range: Range): Location {
  return { path, start: lines.positionAt(range.start), end: lines.positionAt(range.end) };
}

/** The resource whose name, or whose whole reference, the cursor is on. */
export function mentionAt({ document }: Analysis, offset: number): Mention | undefined {
  const cursor = cursorAt(document, offset);
  if ((cursor.kind !== 'attributeName' && cursor.kind !== 'attributeValue') || !cursor.attribute)
    return undefined;
  const mentions = [...mentionsInAttribute(document, cursor.attribute)].filter(({ range }) =>
    touches(cursor.range, range.start),
  );
  return mentions.find(({ range }) => offset <= range.end) ?? mentions.at(-1);
}

/** Nothing for a resource inside an archive, which an editor cannot open. */
function locate(
  { surroundings: { files } }: Analysis,
  { path, offset }: Origin,
  keepsLineEnds = false,
): Location[] {
  if (!files.stat(path)) return [];
  const text = offset === undefined ? '' : (files.readText(path)?.text ?? '');
  const lines = new LineIndex(keepsLineEnds ? text : text.replaceAll('\r\n', '\n'));
  return [locationIn(path, lines, { start: offset ?? 0, end: offset ?? 0 })];
}

export function classLocation(analysis: Analysis, className: string): Location | undefined {
  const { path, offset } = analysis.project.ownClass(className) ?? {};
  return path === undefined ? undefined : locate(analysis, { path, offset }, true).at(0);
}

function resourceLocations(
  analysis: Analysis,
  { reference }: Mention,
  isThemeValue: boolean,
): Location[] {
  const { document, file, project, theme, resources } = analysis;
  const here = [...mentionsInDocument(document)].find(
    (other) =>
      other.isDeclaration && formatReference(other.reference) === formatReference(reference),
  );
  if (here && file.path) return [locationIn(file.path, document.lines, here.range)];
  // The value that the theme gives is more use than the attribute's declaration.
  const item = isThemeValue
    ? theme.item(`${reference.framework ? 'android' : 'app'}:${reference.name}`)
    : undefined;
  if (item?.origin) return locate(analysis, item.origin);
  const variants = project.table.variants(
    reference,
    reference.type === 'string' ? resources.matcher : undefined,
  );
  const chosen = resources.matcher.best(variants);
  const ordered = [...variants].sort((a, b) => Number(b === chosen) - Number(a === chosen));
  return ordered.flatMap(({ origin }) => (origin ? locate(analysis, origin) : []));
}

function classNamedAt(element: XmlElement, kind: string, value?: string): string | undefined {
  return kind === 'tagName' ? classTagOf(element) : kind === 'attributeValue' ? value : undefined;
}

/** Where the resource or class under the cursor is defined; the variant for this device comes first. */
export function definitionAt(analysis: Analysis, offset: number): Location[] {
  const cursor = cursorAt(analysis.document, offset);
  if (!('element' in cursor) || !cursor.element) return [];
  const mention = mentionAt(analysis, offset);
  if (mention) return resourceLocations(analysis, mention, cursor.kind === 'attributeValue');
  const className = classNamedAt(
    cursor.element,
    cursor.kind,
    'attribute' in cursor ? cursor.attribute?.value : undefined,
  );
  const location = className === undefined ? undefined : classLocation(analysis, className);
  return location ? [location] : [];
}
