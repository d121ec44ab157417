export type Unit = 'px' | 'dp' | 'sp' | 'pt' | 'in' | 'mm';

export interface Reference {
  readonly framework: boolean;
  readonly type: string;
  readonly name: string;
}

/** Markup inside a string resource: `<b>`, `<font color>`. */
export interface Span {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly start: number;
  readonly end: number;
}

export interface StyledText {
  readonly text: string;
  readonly spans?: readonly Span[];
}

export interface Dimension {
  readonly kind: 'dimension';
  readonly amount: number;
  readonly unit: Unit;
}

/** A value that needs no look-up. Colours are unsigned ARGB. */
export type Literal =
  | { readonly kind: 'null' | 'empty' }
  | ({ readonly kind: 'string' } & StyledText)
  | { readonly kind: 'integer' | 'float' | 'color'; readonly amount: number }
  | { readonly kind: 'boolean'; readonly amount: 0 | -1 }
  | { readonly kind: 'fraction'; readonly amount: number; readonly ofParent: boolean }
  | Dimension;

/** A value as Android's resource compiler leaves it. */
export type CompiledValue =
  | Literal
  | {
      readonly kind: 'reference';
      readonly reference: Reference;
      /** Written `@+id/…`. */
      readonly declares: boolean;
      /** Written `@*android:…`. */
      readonly allowsPrivate: boolean;
    }
  | { readonly kind: 'themeAttribute'; readonly key: string };

export function formatReference({ framework, type, name }: Reference): string {
  return `@${framework ? 'android:' : ''}${type}/${name}`;
}

/** The `attr` resource behind a key such as `android:text` or `app:title`. */
export function referenceToAttribute(key: string): Reference {
  return {
    framework: key.startsWith('android:'),
    type: 'attr',
    name: key.slice(key.indexOf(':') + 1),
  };
}

export function formatThemeAttribute(key: string): string {
  const { framework, name } = referenceToAttribute(key);
  return `?${framework ? 'android:' : ''}attr/${name}`;
}

/** The key of a name as a style's item or a styleable spells it. */
export function attributeKey(name: string): string {
  const plain = name.trim().replace(/^\*/, '');
  return plain.startsWith('android:') ? plain : `app:${plain.slice(plain.indexOf(':') + 1)}`;
}

export function formatColor(argb: number): string {
  const digits = argb.toString(16).padStart(8, '0').toUpperCase();
  return `#${digits.startsWith('FF') ? digits.slice(2) : digits}`;
}

export function formatLiteral(value: Literal): string {
  const rounded = (amount: number): number => Number(amount.toFixed(3));
  switch (value.kind) {
    case 'null':
    case 'empty':
      return `@${value.kind}`;
    case 'string':
      return JSON.stringify(value.text);
    case 'boolean':
      return String(value.amount !== 0);
    case 'color':
      return formatColor(value.amount);
    case 'dimension':
      return `${rounded(value.amount)}${value.unit}`;
    case 'fraction':
      return `${rounded(value.amount * 100)}%${value.ofParent ? 'p' : ''}`;
    default:
      return String(rounded(value.amount));
  }
}
