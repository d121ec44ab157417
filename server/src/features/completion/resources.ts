import type { Analysis } from '../../analysis/analysis.js';
import type { AttributeDefinition, Format } from '../../platform/facts.js';
import type { Value } from '../../resources/theme.js';
import {
  formatReference,
  formatThemeAttribute,
  referenceToAttribute,
} from '../../resources/values/value.js';
import type { Range } from '../../xml/document.js';
import { describeValue } from '../provenance.js';
import type { Completion } from './item.js';

const MAX_DETAIL_LENGTH = 60;
const TYPES_BY_FORMAT: Partial<Record<Format, readonly string[]>> = {
  dimension: ['dimen'],
  color: ['color'],
  string: ['string'],
  boolean: ['bool'],
  integer: ['integer'],
  fraction: ['fraction'],
};

/** The format `reference` does not say to what, so the attribute's name has to. */
const TYPES_BY_NAME: readonly (readonly [RegExp, readonly string[]])[] = [
  [
    /^id$|^labelFor$|^nextFocus|^checked(?:Button|Chip)$|^layout_(?:above|below|anchor|constraintCircle|align(?:Left|Right|Top|Bottom|Start|End|Baseline)|\w*to\w+Of)$/,
    ['id'],
  ],
  [/^(?:layout|showIn|list(?:item|header|footer)|headerLayout)$/, ['layout']],
  [/^(?:style|theme|popupTheme)$|[aA]ppearance(?:Overlay|Active|Inactive)?$/, ['style']],
  [/^fontFamily$/, ['font']],
  [/^menu$/, ['menu']],
  [/^navGraph$/, ['navigation']],
  [/^entries$/, ['array']],
  [/Animat(?:ion|or)$/, ['anim', 'animator']],
  [/(?:[cC]olor(?:Hint|Link)?|[tT]int)$/, ['color']],
];

/** The types of resource that suit an attribute. */
export function resourceTypesFor(
  name: string,
  { formats }: AttributeDefinition,
): readonly string[] {
  const named = TYPES_BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
  if (named) return named;
  const isPicture =
    formats.includes('reference') &&
    formats.every((format) => format === 'reference' || format === 'color');
  return isPicture
    ? ['drawable', 'mipmap', 'color']
    : formats.flatMap((format) => TYPES_BY_FORMAT[format] ?? []);
}

function itemFor(
  label: string,
  value: Value,
  analysis: Analysis,
  range: Range,
  rank: number,
): Completion {
  const described = describeValue(value, analysis.theme);
  const isColor = /^#[\dA-F]+$/.test(described);
  const detail =
    value.kind === 'resource' && !isColor ? undefined : described.slice(0, MAX_DETAIL_LENGTH);
  return { label, kind: isColor ? 'color' : 'resource', range, rank, detail };
}

/** The project's resources; its libraries' once a type is typed, and the framework's once `@android:` is. */
export function completeResources(
  analysis: Analysis,
  types: readonly string[],
  typed: string,
  range: Range,
): Completion[] {
  const { project, theme } = analysis;
  const framework = typed.startsWith('@android:');
  const items = types.flatMap((type) => {
    const own = new Set(
      framework ? [] : project.folders.flatMap((folder) => [...folder.names(type)]),
    );
    const names =
      framework || typed.startsWith(`@${type}/`) ? project.table.names(type, framework) : own;
    return [...names].flatMap((name) => {
      if (type === 'layout' && !framework && name === analysis.file.name) return [];
      const reference = { framework, type, name };
      const value = theme.follow({
        kind: 'reference',
        reference,
        declares: false,
        allowsPrivate: false,
      });
      return [itemFor(formatReference(reference), value, analysis, range, own.has(name) ? 1 : 2)];
    });
  });
  const starts =
    framework || types.length === 0
      ? []
      : [...types.map((type) => `@${type}/`), '@android:', '?attr/'];
  return [
    ...items,
    ...starts
      .filter((label) => !typed.startsWith(label))
      .map((label): Completion => ({ label, kind: 'symbol', range, rank: 3, leadsOn: true })),
  ];
}

function typeOf(value: Value): string {
  if (value.kind === 'resource') return value.reference.type;
  return value.kind === 'dimension' ? 'dimen' : value.kind === 'boolean' ? 'bool' : value.kind;
}

/** The attributes to which the layout's theme gives a value of a suitable type. */
export function completeThemeAttributes(
  analysis: Analysis,
  types: readonly string[],
  range: Range,
): Completion[] {
  const { theme, project } = analysis;
  const keys = new Set([...theme.style.items.keys(), ...(theme.base?.style.items.keys() ?? [])]);
  return [...keys].flatMap((key) => {
    const { framework, name } = referenceToAttribute(key);
    const value =
      !framework || project.table.framework.isPublic('attr', name) ? theme.value(key) : undefined;
    if (!value || (types.length > 0 && !types.includes(typeOf(value)))) return [];
    return [itemFor(formatThemeAttribute(key), value, analysis, range, framework ? 1 : 0)];
  });
}
