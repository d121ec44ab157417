import type { Analysis } from '../../../../analysis/analysis.js';
import type { AttributeDefinition, Format } from '../../../../platform/facts.js';
import type { Value } from '../../../../resources/theme.js';
import {
  formatLiteral,
  formatReference,
  referenceToAttribute,
} from '../../../../resources/values/value.js';
import type { XmlAttribute } from '../../../../xml/document.js';
import { compiledAttributes } from '../../../compiled-attributes.js';
import { removalFix, valueFix } from '../../../fixes.js';
import type { RuleContext } from '../../../rule-context.js';
import type { Report, Rule } from '../../../rule.js';
import { Suggestions } from '../../../spelling.js';
import { listOf, quoted } from '../../../wording.js';
import { describeReader, type FailedRead, failedReads } from './failed-reads.js';
import type { Getter } from './getters.js';
import { meantValue } from './meant-values.js';

const FORMAT_NAMES: Partial<Record<Format, string>> = {
  dimension: 'a dimension such as 16dp',
  float: 'a number',
  integer: 'a whole number',
  fraction: 'a percentage such as 50%',
  boolean: 'true or false',
  color: 'a colour as #RGB, #ARGB, #RRGGBB or #AARRGGBB',
  reference: 'a reference as @type/name',
};
const GETTER_NAMES: Record<Getter, string> = {
  size: 'a dimension',
  dimension: 'a dimension',
  float: 'a number',
  integer: 'a whole number',
  fraction: 'a percentage',
  color: 'a colour',
  drawable: 'a drawable',
  array: 'an array',
  menu: 'a menu',
};
const MAX_LISTED_SYMBOLS = 14;
/** Enough where the message goes on to name the value that was meant. */
const FEW_SYMBOLS = 5;
const ID_NAME = /^[\p{XID_Start}_][\p{XID_Continue}.-]*$/u;
/** A text view reads these without asking whether they have a value. */
const NEVER_EMPTY = new Set(['android:textColor', 'android:textSize']);

function describeFormats({ formats, symbols = {} }: AttributeDefinition, most: number): string {
  const names = Object.keys(symbols).filter((name) => name !== 'fill_parent');
  const listed =
    names.length > most ? [...names.slice(0, FEW_SYMBOLS - 1), 'another of its names'] : names;
  const literals = formats.flatMap((format) => FORMAT_NAMES[format] ?? []).reverse();
  return (
    listOf([...listed, ...literals], 'or') + (formats.includes('flags') ? ', joined by |' : '')
  );
}

/** The built-in table knows one version of the common libraries, and another may take more. */
function isDeclaredHere({ project }: Analysis, { key, namespace }: XmlAttribute): boolean {
  if (namespace === 'android' || project.isComplete) return true;
  return project.table.variants(referenceToAttribute(key)).some(({ origin }) => origin);
}

function* refusedValues(context: RuleContext): Generator<Report> {
  const { analysis } = context;
  const suggestions = new Suggestions();
  for (const { attribute, value } of compiledAttributes(context)) {
    const definition = value ? undefined : analysis.project.table.attribute(attribute.key);
    if (!definition) continue;
    const meant = suggestions.find(`${attribute.key} ${attribute.value}`, () =>
      meantValue(analysis, attribute, definition),
    );
    if (!meant && !isDeclaredHere(analysis, attribute)) continue;
    const refusal = `the build refuses ${quoted(attribute.value)}`;
    yield {
      range: attribute.value === '' ? attribute : attribute.valueRange,
      message: `${attribute.name} takes ${describeFormats(definition, meant ? FEW_SYMBOLS : MAX_LISTED_SYMBOLS)}: ${refusal}.${meant ? ` Write ${meant}.` : ''}`,
      fixes: () => (meant ? [valueFix(attribute, meant)] : []),
    };
  }
}

function* unusableValues(context: RuleContext): Generator<Report> {
  for (const { element, attribute, value } of compiledAttributes(context)) {
    const range = attribute.valueRange;
    if (value?.kind === 'reference' && value.declares && !ID_NAME.test(value.reference.name)) {
      const { name } = value.reference;
      const mended = `@+id/${name.replace(/\W+/g, '_').replace(/^(?=\d)/, '_')}`;
      yield {
        range,
        message: `An id starts with a letter or _, and goes on with letters, digits, _, . or -: the build refuses ${quoted(name)}. Write ${mended}.`,
        fixes: () => [valueFix(attribute, mended)],
      };
    } else if (value?.kind === 'empty' && NEVER_EMPTY.has(attribute.key)) {
      if (!context.viewOf(element)?.isA('android.widget.TextView')) continue;
      yield {
        range,
        message: `${attribute.name} cannot be @empty: Android throws on inflation. Remove it.`,
        fixes: () => [removalFix(context.document, attribute)],
      };
    }
  }
}

function describeValue(value: Exclude<Value, { kind: 'unset' }>): string {
  if (value.kind === 'missing') return 'leads back to itself';
  if (value.kind === 'string') return `is the text ${quoted(value.text)}`;
  if (value.kind !== 'resource') return `is ${formatLiteral(value)}`;
  const { type } = value.reference;
  return `is ${type === 'attr' ? 'an attribute itself, not its value' : `of type ${type}`}`;
}

function wrongType(failure: FailedRead, value: Exclude<Value, { kind: 'unset' }>): Report {
  const { attribute, key, written, getter } = failure;
  const named = value.kind === 'resource' ? value.reference : undefined;
  const themed =
    named?.type === 'attr' && attribute.key === key && formatReference(named).replace('@', '?');
  const advice = themed ? `Write ${themed}.` : `Refer to ${GETTER_NAMES[getter]}.`;
  return {
    range: attribute.valueRange,
    message: `${describeReader(failure)} is read as ${GETTER_NAMES[getter]}, but ${written} ${describeValue(value)}: Android throws on inflation. ${advice}`,
    fixes: () => (themed ? [valueFix(attribute, themed)] : []),
  };
}

export const invalidValue: Rule = {
  id: 'InvalidValue',
  severity: 'error',
  description:
    "A value fits none of its attribute's formats, enums or flags, so the build fails; or it refers to a resource of a type that the view cannot read, such as a string for a size, so inflation throws.",
  *check(context) {
    yield* refusedValues(context);
    yield* unusableValues(context);
    const themeIsKnown = context.analysis.themeChoice.origin !== 'default';
    for (const failure of failedReads(context)) {
      const { value, written } = failure;
      if (value.kind !== 'unset' && (themeIsKnown || !written.startsWith('?')))
        yield wrongType(failure, value);
    }
  },
};
