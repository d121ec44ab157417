import type { AttributeDefinition, Format } from '../../platform/facts.js';
import { parseBoolean, parseColor, parseInteger, parseQuantity } from './numbers.js';
import { parseReference } from './references.js';
import { trimXmlSpace, unescapeAttribute } from './strings.js';
import type { CompiledValue, Literal, StyledText } from './value.js';

export const ANY_FORMAT: AttributeDefinition = { formats: [] };

export function accepts({ formats }: AttributeDefinition, format: Format): boolean {
  return formats.length === 0 || formats.includes(format);
}

function parseSymbols(
  text: string,
  { formats, symbols }: AttributeDefinition,
): Literal | undefined {
  if (!symbols) return undefined;
  const isFlags = formats.includes('flags');
  const names = !isFlags ? [text] : text === '' ? [] : text.split('|').map(trimXmlSpace);
  if (!names.every((name) => Object.hasOwn(symbols, name))) return undefined;
  return { kind: 'integer', amount: names.reduce((all, name) => all | symbols[name], 0) };
}

function parseLiteral(text: string, definition: AttributeDefinition): Literal | undefined {
  for (const parse of [parseColor, parseBoolean, parseInteger, parseQuantity]) {
    const value = parse(text);
    if (value && accepts(definition, value.kind as Format)) return value;
  }
  return parseSymbols(text, definition);
}

/**
 * Reads a value as Android's resource compiler does, or gives nothing where it would refuse.
 * `asString` is given for values files, whose strings follow other rules than a layout's.
 */
export function compileValue(
  written: string,
  definition: AttributeDefinition,
  asString?: () => StyledText,
): CompiledValue | undefined {
  const text = trimXmlSpace(written);
  const value = parseReference(text) ?? parseLiteral(text, definition);
  if (value || !accepts(definition, 'string')) return value;
  return { kind: 'string', ...(asString?.() ?? { text: unescapeAttribute(written) }) };
}
