import type { Analysis } from '../../../../analysis/analysis.js';
import { RESOURCE_TYPES } from '../../../../resources/values/references.js';
import {
  type CompiledValue,
  formatReference,
  formatThemeAttribute,
  type Reference,
  referenceToAttribute,
} from '../../../../resources/values/value.js';
import { nearestSpelling } from '../../../spelling.js';

/** Types that are taken for one another. */
const KINDRED_TYPES = [
  ['drawable', 'mipmap', 'color'],
  ['dimen', 'integer', 'fraction'],
];

/** The resource that `@type/name` or `?attr/name` names. */
export function namedBy(value: CompiledValue | undefined): Reference | undefined {
  if (value?.kind === 'themeAttribute') return referenceToAttribute(value.key);
  return value?.kind === 'reference' ? value.reference : undefined;
}

/** As a layout names it: an attribute takes a question mark. */
export function spell(reference: Reference): string {
  const { framework, type, name } = reference;
  return type === 'attr'
    ? formatThemeAttribute(`${framework ? 'android' : 'app'}:${name}`)
    : formatReference(reference);
}

/** The build drops a resource that only translations define. */
export function isOnlyTranslated({ resources }: Analysis, reference: Reference): boolean {
  const chosen = resources.choose(reference);
  if (chosen && !chosen.qualifiers.locale) return false;
  const variants = resources.table.variants(reference);
  return variants.length > 0 && variants.every(({ qualifiers }) => qualifiers.locale);
}

/** Whether a layout may name the resource. */
export function isAvailable(analysis: Analysis, reference: Reference): boolean {
  const { framework, type, name } = reference;
  if (framework) return analysis.project.table.framework.isPublic(type, name);
  return (
    analysis.resources.has(reference) && (type === 'id' || !isOnlyTranslated(analysis, reference))
  );
}

/** The resource that was most likely meant: under another spelling, package or type. */
export function meantResource(analysis: Analysis, reference: Reference): Reference | undefined {
  const { framework, type, name } = reference;
  const kindred = KINDRED_TYPES.find((types) => types.includes(type)) ?? [];
  const exact = [
    { ...reference, name: name.replace(/(?:\.9)?\.(?:xml|png|jpe?g|webp|gif|svg|[ot]tf)$/, '') },
    ...kindred.map((other) => ({ ...reference, type: other })),
    { ...reference, framework: !framework },
  ].find((other) => isAvailable(analysis, other));
  if (exact) return exact;
  const near = nearestSpelling(name, analysis.project.table.names(type, framework));
  return near === undefined ? undefined : { ...reference, name: near };
}

/** Mends the sigil or the type of text that is nearly a reference: `colors/brand`, `R.id.title`. */
export function meantReference(analysis: Analysis, text: string): string | undefined {
  const match = /^(?:R\.|[@+ ]*)(android:)?([A-Za-z]+)[/.]([\w.]+)$/.exec(text);
  if (!match) return undefined;
  const [, framework, written, name] = match;
  const lower = written.toLowerCase();
  const type =
    [lower, ...RESOURCE_TYPES].find(
      (known) => RESOURCE_TYPES.has(known) && (lower.startsWith(known) || known.startsWith(lower)),
    ) ?? nearestSpelling(lower, RESOURCE_TYPES);
  if (type === 'id' && !framework) return `@+id/${name}`;
  const reference = type && { framework: Boolean(framework), type, name };
  return reference && isAvailable(analysis, reference) ? spell(reference) : undefined;
}
