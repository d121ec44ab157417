import type { CompiledValue, Reference } from './value.js';

export const RESOURCE_TYPES: ReadonlySet<string> = new Set(
  (
    'anim animator array attr bool color dimen drawable font fraction id integer interpolator ' +
    'layout macro menu mipmap navigation plurals raw string style styleable transition xml'
  ).split(' '),
);

/** The package may stand before or after the type: `android:color/white`, `color/android:white`. */
const NAME = /^@?(?:([^:/]+):)?(?:([^:/]+)\/)?(?:([^:/]+):)?([^:/].*)$/s;

interface NameParts {
  readonly framework: boolean;
  readonly type?: string;
  readonly name: string;
}

function splitName(text: string): NameParts | undefined {
  const match = NAME.exec(text) as (string | undefined)[] | null;
  const [, early, type, late, name] = match ?? [];
  if (name === undefined || (type === undefined && name.includes('/'))) return undefined;
  const framework = (early ?? late)?.replace(/^\*/, '') === 'android';
  return { framework, type, name };
}

/** Reads `@type/name`, `?attr/name` and their variants; anything else gives nothing. */
export function parseReference(text: string): CompiledValue | undefined {
  if (text === '@null') return { kind: 'null' };
  if (text === '@empty') return { kind: 'empty' };
  const [sigil, plus, star] = /^(?:\?|@(\+?)(\*?))/.exec(text) ?? [];
  const parts = sigil === undefined ? undefined : splitName(text.slice(sigil.length));
  if (!parts) return undefined;
  const { framework, type = '', name } = parts;
  // Whatever type follows a question mark, it names an attribute.
  if (sigil === '?')
    return { kind: 'themeAttribute', key: `${framework ? 'android' : 'app'}:${name}` };
  if (!RESOURCE_TYPES.has(type) || (plus && (star || type !== 'id'))) return undefined;
  return {
    kind: 'reference',
    reference: { framework, type, name },
    declares: plus !== '',
    allowsPrivate: star !== '',
  };
}

/** Reads a style's name as a `parent` or a flag may spell it: `AppTheme`, `@android:style/Theme`. */
export function parseStyleName(text: string): Reference {
  const trimmed = text.trim();
  const framework = /^[@?]?\*?(?:style\/)?android:/.test(trimmed);
  const name = trimmed.slice(trimmed.search(/[^@?/:]*$/));
  return { framework, type: 'style', name };
}
