import { DEFAULT_STATE, resolveColor, type ViewState } from '../../resources/colors.js';
import type { Drawable } from '../../resources/drawables/drawable.js';
import { loadDrawable } from '../../resources/drawables/loader.js';
import type { Style, StyleItem } from '../../resources/style.js';
import type { Hop, Theme, Value } from '../../resources/theme.js';
import { unlessNull, ValueReader, type Wanted } from '../../resources/value-reader.js';
import type { CompiledValue, Reference } from '../../resources/values/value.js';
import type { Observation } from './findings.js';

/** An element's own attributes by key. `name` is absent where a widget supplied the value. */
export type WrittenAttributes = ReadonlyMap<
  string,
  { readonly value: string; readonly name?: string }
>;

/** Where an attribute's value came from. */
export interface Trace {
  /** The style or theme item that supplied it; absent when the element did. */
  readonly item?: StyleItem;
  readonly written: string;
  readonly hops: readonly Hop[];
  readonly value: Value;
}

const NOTHING_WRITTEN: WrittenAttributes = new Map();

/** A view's attributes in Android's order: the element, its style, its default style, the theme. */
export class Attributes extends ValueReader {
  /** The keys that were asked for and had a value. */
  readonly used = new Set<string>();
  private ownState?: ViewState;

  constructor(
    theme: Theme,
    readonly written: WrittenAttributes,
    private readonly styles: readonly Style[],
    readonly report: (observation: Observation) => void,
  ) {
    super(theme);
  }

  /** False when a style is unknown, so that a missing attribute proves nothing. */
  get isComplete(): boolean {
    return this.styles.every((style) => !style.brokenAt);
  }

  /** The state that `android:enabled` and `android:checked` put the view in. */
  get state(): ViewState {
    if (this.ownState) return this.ownState;
    const base = this.boolean('android:enabled', true)
      ? DEFAULT_STATE
      : DEFAULT_STATE.filter((name) => name !== 'enabled');
    return (this.ownState = this.boolean('android:checked', false) ? [...base, 'checked'] : base);
  }

  /** For a parent that checks or disables its children. It counts for what is read from now on. */
  setState(name: string, isOn: boolean): void {
    const others = this.state.filter((other) => other !== name);
    this.ownState = isOn ? [...others, name] : others;
  }

  value(key: string): Value | undefined {
    return unlessNull(this.valueOrNull(key));
  }

  /** Tells an attribute set to `@null` or `@empty` from one that is absent. */
  valueOrNull(key: string): Value | undefined {
    const compiled = this.compiled(key);
    const item = compiled ? undefined : this.item(key);
    const value = compiled
      ? this.theme.resolve(compiled)
      : item && this.theme.resolveItem(key, item);
    if (value) this.used.add(key);
    return value;
  }

  color<T = number>(key: string, fallback: T, state?: ViewState): number | T {
    const value = this.value(key);
    const color = value && resolveColor(value, this.theme, state ?? this.state);
    return color ?? this.fallBack(key, 'color', value, fallback);
  }

  drawable(key: string, state?: ViewState): Drawable | undefined {
    const value = this.value(key);
    if (!value) return undefined;
    const { drawable, problem } = loadDrawable(value, this.theme, state ?? this.state);
    if (problem) this.report({ kind: 'brokenResource', key, problem });
    return drawable ?? this.fallBack(key, 'drawable', value, undefined);
  }

  /** The items of one style over the theme, as a text appearance or a shape appearance is read. */
  ofStyle(style: Reference): Attributes {
    const attributes = new Attributes(
      this.theme,
      NOTHING_WRITTEN,
      [this.theme.resources.style(style)],
      this.report,
    );
    attributes.ownState = this.state;
    return attributes;
  }

  trace(key: string): Trace | undefined {
    const compiled = this.compiled(key);
    const item = compiled ? undefined : this.item(key);
    const written = item?.written.text ?? this.written.get(key)?.value;
    if (written === undefined) return undefined;
    const hops: Hop[] = [];
    const start = item ? this.theme.resources.compile(item.written, { key }) : compiled;
    return { item, written, hops, value: this.theme.follow(start, (hop) => hops.push(hop)) };
  }

  protected cannotRead(key: string, wanted: Wanted, value: Value): void {
    this.report({ kind: 'unreadableValue', key, wanted, value });
  }

  /** A value that the resource compiler would refuse counts as not written. */
  private compiled(key: string): CompiledValue | undefined {
    const written = this.written.get(key);
    return written && this.theme.resources.table.compile(key, written.value);
  }

  private item(key: string): StyleItem | undefined {
    for (const style of this.styles) {
      const item = style.items.get(key);
      if (item) return item;
    }
    return this.theme.item(key);
  }
}
