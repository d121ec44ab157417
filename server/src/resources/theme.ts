import type { Resources } from './resources.js';
import type { Variant } from './source.js';
import type { Style, StyleItem } from './style.js';
import type { CompiledValue, Literal, Reference } from './values/value.js';

/** Android gives up on a chain of references after this many. */
const MAX_HOPS = 20;

/** What a value comes to once every reference is followed. */
export type Value =
  | Literal
  /** A file, style, array or id: something that is not a single figure. */
  | { readonly kind: 'resource'; readonly reference: Reference; readonly variant?: Variant }
  | { readonly kind: 'missing'; readonly reference: Reference; readonly cyclic: boolean }
  /** A `?attr` that the theme does not set. */
  | { readonly kind: 'unset'; readonly key: string };

/** One link in the chain from what was written to what it comes to. */
export type Hop =
  | { readonly reference: Reference; readonly variant: Variant }
  | { readonly key: string; readonly item: StyleItem };

/** A stack of styles that answers `?attr` look-ups, and resolves values against them. */
export class Theme {
  private readonly overlays = new Map<Style, Theme>();
  private readonly resolved = new WeakMap<CompiledValue | StyleItem, Value>();

  constructor(
    readonly resources: Resources,
    readonly style: Style,
    readonly base?: Theme,
  ) {}

  /** This theme with a style on top, as `android:theme` applies it. */
  overlay(reference: Reference): Theme {
    const style = this.resources.style(reference);
    let theme = this.overlays.get(style);
    if (!theme) {
      theme = new Theme(this.resources, style, this);
      this.overlays.set(style, theme);
    }
    return theme;
  }

  /** False when a style in the stack is unknown, so that an unset attribute proves nothing. */
  get isComplete(): boolean {
    return !this.style.brokenAt && (this.base?.isComplete ?? true);
  }

  item(key: string): StyleItem | undefined {
    return this.style.items.get(key) ?? this.base?.item(key);
  }

  /** What `?key` comes to. */
  value(key: string): Value | undefined {
    const item = this.item(key);
    return item && this.resolveItem(key, item);
  }

  resolveItem(key: string, item: StyleItem): Value {
    let value = this.resolved.get(item);
    if (!value) {
      value = this.follow(this.resources.compile(item.written, { key }));
      this.resolved.set(item, value);
    }
    return value;
  }

  resolve(compiled: CompiledValue): Value {
    if (compiled.kind !== 'reference' && compiled.kind !== 'themeAttribute') return compiled;
    let value = this.resolved.get(compiled);
    if (!value) {
      value = this.follow(compiled);
      this.resolved.set(compiled, value);
    }
    return value;
  }

  /** What a resource comes to; `name` is as in a layout: `@dimen/gap`, `?attr/colorPrimary`. */
  lookUp(name: string): Value {
    return this.resolve(this.resources.table.compile('', name) ?? { kind: 'null' });
  }

  /** Resolves a value step by step, telling `onHop` of each step. */
  follow(start: CompiledValue | undefined, onHop?: (hop: Hop) => void): Value {
    let value = start;
    for (let hops = 0; value; hops++) {
      if (value.kind === 'themeAttribute') {
        const { key } = value;
        const item = hops < MAX_HOPS ? this.item(key) : undefined;
        if (!item) return { kind: 'unset', key };
        onHop?.({ key, item });
        value = this.resources.compile(item.written, { key });
      } else if (value.kind === 'reference') {
        const { reference } = value;
        if (reference.type === 'id') return { kind: 'resource', reference };
        const variant = hops < MAX_HOPS ? this.resources.choose(reference) : undefined;
        if (!variant) return { kind: 'missing', reference, cyclic: hops >= MAX_HOPS };
        onHop?.({ reference, variant });
        const { content } = variant;
        if (content.kind === 'text') return { kind: 'string', ...content.text };
        if (content.kind !== 'value') return { kind: 'resource', reference, variant };
        value = this.resources.compile(content.written, reference);
      } else return value;
    }
    return { kind: 'null' };
  }
}
