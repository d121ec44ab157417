import type { Analysis } from '../../analysis/analysis.js';
import { isBindingExpression } from '../../engine/inflate/written-attributes.js';
import { simpleName } from '../../platform/classes.js';
import type { CompiledValue } from '../../resources/values/value.js';
import { findAttribute, type XmlAttribute, type XmlElement } from '../../xml/document.js';
import { replaceValue } from '../edits.js';
import { addValueResource, asStringResource, freeName } from '../new-resources.js';
import type { Fix } from '../rule.js';

/** The attributes whose strings people read. Others hold class names, ratios and the like. */
const READ_BY_PEOPLE =
  /^(?:text|textOn|textOff|hint|prompt|label|title|subtitle|queryHint|imeActionLabel|\w*[cC]ontentDescription|(?:tooltip|helper|placeholder|prefix|suffix)Text)$/;
const MAX_NAME_WORDS = 4;
/** A field of the R class cannot have one of these names. */
const JAVA_KEYWORDS = new Set(
  (
    'abstract assert boolean break byte case catch char class const continue default do double else ' +
    'enum extends false final finally float for goto if implements import instanceof int interface ' +
    'long native new null package private protected public return short static strictfp super switch ' +
    'synchronized this throw throws transient true try void volatile while'
  ).split(' '),
);

export function isReadByPeople({ namespace, localName }: XmlAttribute): boolean {
  return (namespace === 'android' || namespace === 'app') && READ_BY_PEOPLE.test(localName);
}

function wordsOf(text: string): string[] {
  const unaccented = text.normalize('NFD').replace(/[\p{M}'’]/gu, '');
  const spaced = unaccented.replace(/([a-z])([A-Z])/g, '$1 $2');
  return spaced.toLowerCase().match(/[a-z\d]{1,24}/g) ?? [];
}

/** `avatar_margin_top`, after the view's id or else its class. */
function nameAfterPlace(element: XmlElement, { localName }: XmlAttribute): string {
  const id = findAttribute(element, 'android:id')?.value.split('/').at(1);
  const words = wordsOf(`${id ?? simpleName(element.tag)} ${localName.replace(/^layout_/, '')}`);
  return words.join('_').replace(/^(?=\d)/, '_');
}

function nameAfterText(text: string): string | undefined {
  const name = wordsOf(text).slice(0, MAX_NAME_WORDS).join('_');
  if (!/^[a-z]/.test(name)) return undefined;
  return JAVA_KEYWORDS.has(name) ? `${name}_label` : name;
}

/** One of the app's own strings that says the same. */
function existingString({ project, theme }: Analysis, text: string): string | undefined {
  for (const folder of project.folders) {
    for (const name of folder.names('string')) {
      const value = theme.lookUp(`@string/${name}`);
      if (value.kind === 'string' && value.text === text && !value.spans) return name;
    }
  }
  return undefined;
}

function extract(
  analysis: Analysis,
  attribute: XmlAttribute,
  type: string,
  baseName: string,
  content: string,
): Fix[] {
  const name = freeName(baseName, (taken) =>
    analysis.resources.has({ framework: false, type, name: taken }),
  );
  const added = addValueResource(analysis, type, name, content);
  const reference = `@${type}/${name}`;
  const edits = [replaceValue(attribute, reference)];
  return added ? [{ title: `Extract to ${reference}`, edits, otherFiles: [added] }] : [];
}

function literalOf({ project }: Analysis, attribute: XmlAttribute): CompiledValue | undefined {
  if (!project.table.attribute(attribute.key) || isBindingExpression(attribute.value))
    return undefined;
  return project.table.compile(attribute.key, attribute.value);
}

/** Moves a written string or dimension to a values file. */
export function extractValue(
  analysis: Analysis,
  element: XmlElement,
  attribute: XmlAttribute,
): Fix[] {
  const value = literalOf(analysis, attribute);
  const placeName = nameAfterPlace(element, attribute);
  if (value?.kind === 'dimension')
    return extract(analysis, attribute, 'dimen', placeName, attribute.value.trim());
  if (value?.kind !== 'string' || value.text === '' || !isReadByPeople(attribute)) return [];
  const existing = existingString(analysis, value.text);
  const name = nameAfterText(value.text) ?? placeName;
  const extracted = extract(analysis, attribute, 'string', name, asStringResource(value.text));
  if (existing === undefined) return extracted;
  const reference = `@string/${existing}`;
  return [{ title: `Use ${reference}`, edits: [replaceValue(attribute, reference)] }, ...extracted];
}
