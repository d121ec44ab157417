import { formatAmount } from '../../../../analysis/amounts.js';
import type { Analysis } from '../../../../analysis/analysis.js';
import type { AttributeDefinition } from '../../../../platform/facts.js';
import { compileValue } from '../../../../resources/values/compile.js';
import type { XmlAttribute } from '../../../../xml/document.js';
import { nearestSpelling } from '../../../spelling.js';
import { isAvailable, meantReference } from './resource-names.js';

/** Words from CSS and from everyday speech, and what Android may call them. */
const SYNONYMS = new Map([
  ['auto', ['wrap_content']],
  ['100%', ['match_parent']],
  ['-1', ['match_parent']],
  ['-2', ['wrap_content']],
  ['wrap_parent', ['wrap_content']],
  ['match_content', ['wrap_content']],
  ['match_constraint', ['0dp']],
  ['hidden', ['invisible', 'gone']],
  ['none', ['gone']],
  ['middle', ['center']],
  ['centre', ['center']],
  ['column', ['vertical']],
  ['row', ['horizontal']],
  ['regular', ['normal']],
  ['cover', ['centerCrop']],
  ['left', ['viewStart']],
  ['right', ['viewEnd', 'end']],
  ['yes', ['true']],
  ['on', ['true']],
  ['1', ['true']],
  ['no', ['false']],
  ['off', ['false']],
  ['0', ['false']],
]);
const UNITS = /^(?:dp|dip|sp|px|pt|in|mm)$/;

function meantNumbers(text: string, name: string): string[] {
  const match = /^\+?(-?(?:\d+[.,]?\d*|[.,]\d+))\s*(\D{0,4})$/.exec(text);
  if (!match) return [];
  const digits = match[1].replace(',', '.');
  const amount = Number(digits);
  const suffix = match[2].toLowerCase();
  if (suffix.startsWith('%')) return [`${digits}%`, formatAmount(amount / 100)];
  const unit = UNITS.test(suffix) ? suffix : /textSize$/i.test(name) ? 'sp' : 'dp';
  return [digits + unit, String(amount), `${formatAmount(amount > 1 ? amount : amount * 100)}%`];
}

function meantColors(text: string): string[] {
  const channels = /^rgb\((\d+),\s*(\d+),\s*(\d+)\)$/.exec(text)?.slice(1);
  const digits = channels?.map((channel) => Number(channel).toString(16).padStart(2, '0')).join('');
  return [`#${digits?.toUpperCase() ?? text.replace(/^(?:0x|[#\s]+)/i, '')}`];
}

function meantSymbols(text: string, { formats, symbols = {} }: AttributeDefinition): string[] {
  const names = [
    ...Object.keys(symbols),
    ...(formats.includes('boolean') ? ['true', 'false'] : []),
  ];
  const mend = (word: string): string | undefined =>
    names.includes(word)
      ? word
      : (SYNONYMS.get(word.toLowerCase())?.find((other) => names.includes(other)) ??
        nearestSpelling(word, names) ??
        names.find((name) => word.length > 2 && name.toLowerCase().includes(word.toLowerCase())));
  const whole = nearestSpelling(text, names) ?? [];
  const words = text
    .split(/[\s|,]+/)
    .filter(Boolean)
    .map(mend);
  const flags = words.length > 0 && words.every(Boolean) ? [words.join('|')] : [];
  return [flags, whole].flat();
}

/** A bare name where a reference belongs: `title` for `@+id/title`, `white` for the colour. */
function meantNames(analysis: Analysis, text: string, attribute: XmlAttribute): string[] {
  const name = /^[@+]*([A-Za-z_][\w.]*)$/.exec(text)?.[1];
  if (!name) return [];
  if (attribute.key === 'android:id') return [`@+id/${name}`];
  const { formats = [] } = analysis.project.table.attribute(attribute.key) ?? {};
  const types = attribute.localName.startsWith('layout_') ? ['id'] : ['style', 'drawable'];
  if (formats.includes('color')) {
    const framework = [false, true].find((isFramework) =>
      isAvailable(analysis, { framework: isFramework, type: 'color', name }),
    );
    if (framework !== undefined) return [`@${framework ? 'android:' : ''}color/${name}`];
  }
  if (!formats.includes('reference') || /[cC]olor|Tint/.test(attribute.localName)) return [];
  return types
    .filter((type) => isAvailable(analysis, { framework: false, type, name }))
    .map((type) => `@${type}/${name}`);
}

/** What the author of a refused value most likely meant; it is one that the attribute accepts. */
export function meantValue(
  analysis: Analysis,
  attribute: XmlAttribute,
  definition: AttributeDefinition,
): string | undefined {
  const text = attribute.value.trim();
  const candidates = [
    ...(SYNONYMS.get(text.toLowerCase()) ?? []),
    ...meantNumbers(text, attribute.localName),
    ...meantSymbols(text, definition),
    ...meantColors(text),
    meantReference(analysis, text) ?? [],
    ...meantNames(analysis, text, attribute),
  ];
  return candidates.flat().find((candidate) => compileValue(candidate, definition));
}
