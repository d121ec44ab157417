import type { Device } from '../platform/devices.js';
import type { Theme, Value } from './theme.js';
import { roundToPixelSize, toPixels } from './values/dimensions.js';
import { formatLiteral, type Reference, type StyledText } from './values/value.js';

/** What a getter asked for, when the value could not be read as that. */
export type Wanted =
  | 'dimension'
  | 'integer'
  | 'float'
  | 'fraction'
  | 'color'
  | 'drawable'
  | 'text'
  | 'boolean'
  | 'resource';

/** Typed access to a set of attributes, with the conversions of Android's `TypedArray`. */
export abstract class ValueReader {
  constructor(readonly theme: Theme) {}

  /** What an attribute comes to. Nothing if it is absent or `@null`. */
  abstract value(key: string): Value | undefined;

  /** Called before a getter falls back. */
  protected abstract cannotRead(key: string, wanted: Wanted, value: Value): void;

  get device(): Device {
    return this.theme.resources.device;
  }

  has(key: string): boolean {
    return this.value(key) !== undefined;
  }

  /** In pixels, not rounded. */
  dimension<T = number>(key: string, fallback: T): number | T {
    const value = this.value(key);
    if (value?.kind === 'dimension') return toPixels(value, this.device);
    return this.fallBack(key, 'dimension', value, fallback);
  }

  /** Rounded, and at least one pixel unless zero. */
  pixelSize<T = number>(key: string, fallback: T): number | T {
    const pixels = this.dimension(key, undefined);
    return pixels === undefined ? fallback : roundToPixelSize(pixels);
  }

  /** Truncated. */
  pixelOffset<T = number>(key: string, fallback: T): number | T {
    const pixels = this.dimension(key, undefined);
    return pixels === undefined ? fallback : Math.trunc(pixels) || 0;
  }

  /** A pixel size, or an enum such as `match_parent`. */
  layoutDimension<T = number>(key: string, fallback: T): number | T {
    const value = this.value(key);
    return value && isIntegral(value) ? value.amount | 0 : this.pixelSize(key, fallback);
  }

  /** Enums and flags too. A string resource that spells a number counts, as on a device. */
  integer<T = number>(key: string, fallback: T): number | T {
    const value = this.value(key);
    if (value && isIntegral(value)) return value.amount | 0;
    if (value?.kind === 'string' && /^-?(?:\d+|0x[\da-f]+)$/i.test(value.text))
      return parseInt(value.text) | 0;
    return this.fallBack(key, 'integer', value, fallback);
  }

  float<T = number>(key: string, fallback: T): number | T {
    const value = this.value(key);
    if (value?.kind === 'float') return value.amount;
    if (value && isIntegral(value)) return value.amount | 0;
    const spelt = value?.kind === 'string' && value.text.trim() !== '' ? Number(value.text) : NaN;
    return Number.isFinite(spelt)
      ? Math.fround(spelt)
      : this.fallBack(key, 'float', value, fallback);
  }

  /** `50%` and `50%p` both give 0.5. */
  fraction<T = number>(key: string, fallback: T): number | T {
    const value = this.value(key);
    return value?.kind === 'fraction'
      ? value.amount
      : this.fallBack(key, 'fraction', value, fallback);
  }

  boolean<T = boolean>(key: string, fallback: T): boolean | T {
    const value = this.value(key);
    if (value && isIntegral(value)) return value.amount !== 0;
    if (value?.kind === 'string') return /^(?:1|true|TRUE)$/.test(value.text);
    return this.fallBack(key, 'boolean', value, fallback);
  }

  /** The name of an enum's member: `vertical`. */
  enumName(key: string): string | undefined {
    const value = this.value(key);
    const symbols = value && this.theme.resources.table.attribute(key)?.symbols;
    // Where the attribute's declaration was not found, its name is still there as a string.
    if (!symbols) return value?.kind === 'string' ? value.text : undefined;
    const amount = this.integer(key, undefined);
    return Object.keys(symbols).find((name) => symbols[name] === amount);
  }

  styledText(key: string): StyledText | undefined {
    const value = this.value(key);
    if (value?.kind === 'string') return value;
    if (value && 'amount' in value) return { text: formatLiteral(value) };
    // An id compiles to the boolean false, and that is what a device shows.
    const isId = value?.kind === 'resource' && value.reference.type === 'id';
    return this.fallBack(key, 'text', value, isId ? { text: 'false' } : undefined);
  }

  string(key: string): string | undefined {
    return this.styledText(key)?.text;
  }

  /** The style, layout, menu, font, array or id that an attribute points at. */
  reference(key: string): Reference | undefined {
    const value = this.value(key);
    return value?.kind === 'resource'
      ? value.reference
      : this.fallBack(key, 'resource', value, undefined);
  }

  /** An id as views compare them: `title`, or `android:title` for the framework's. */
  id(key: string): string | undefined {
    const value = this.value(key);
    if (value?.kind !== 'resource' || value.reference.type !== 'id') return undefined;
    return value.reference.framework ? `android:${value.reference.name}` : value.reference.name;
  }

  /** The items of an array resource. */
  array(key: string): Value[] | undefined {
    const value = this.value(key);
    const content = value?.kind === 'resource' ? value.variant?.content : undefined;
    if (content?.kind !== 'array') return this.fallBack(key, 'resource', value, undefined);
    return content.items.map((item) =>
      this.theme.follow(this.theme.resources.compile(item, { type: 'string' })),
    );
  }

  protected fallBack<T>(key: string, wanted: Wanted, value: Value | undefined, fallback: T): T {
    if (value) this.cannotRead(key, wanted, value);
    return fallback;
  }
}

function isIntegral(value: Value): value is Extract<Value, { amount: number }> {
  return value.kind === 'integer' || value.kind === 'boolean' || value.kind === 'color';
}

/** Most getters treat `@null` and `@empty` like an attribute that is not there. */
export function unlessNull(value: Value | undefined): Value | undefined {
  return value?.kind === 'null' || value?.kind === 'empty' ? undefined : value;
}
