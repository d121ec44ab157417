import type { CompiledValue, Reference } from './value.js';

export const RESOURCE_TYPES: ReadonlySet<string> = new Set(
  (
    'anim animator array attr bool color dimen drawable font fraction id integer interpolator ' +
    'layout macro menu mipmap navigation plurals raw string style styleable transition xml'
  ).split(' '),
);

const REFERENCE = /^@(\+?)(\*?)(?:([\w.]+):)?([a-z]+)\/(?:([\w.]+):)?(.+)$/s;
const THEME_ATTRIBUTE = /^\?\*?(?:([\w.]+):)?(?:attr\/(?:([\w.]+):)?)?([^/:]+)$/s;

/** Reads `@type/name`, `?attr/name` and their variants; anything else gives nothing. */
export function parseReference(text: string): CompiledValue | undefined {
  if (text.startsWith('?')) {
    const match = THEME_ATTRIBUTE.exec(text);
    if (!match) return undefined;
    const framework = (match[1] || match[2]) === 'android';
    return { kind: 'themeAttribute', key: `${framework ? 'android' : 'app'}:${match[3]}` };
  }
  if (text === '@null') return { kind: 'null' };
  if (text === '@empty') return { kind: 'empty' };
  const match = REFERENCE.exec(text);
  if (!match) return undefined;
  const [, plus, star, packageName, type, latePackageName, name] = match;
  if (!RESOURCE_TYPES.has(type) || (plus && type !== 'id')) return undefined;
  const framework = (packageName || latePackageName) === 'android';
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
