import type { Attributes } from '../../../../engine/core/attributes.js';
import type { View } from '../../../../engine/core/view.js';
import type { Resources } from '../../../../resources/resources.js';
import type { Style } from '../../../../resources/style.js';
import type { Theme, Value } from '../../../../resources/theme.js';
import type { CompiledValue } from '../../../../resources/values/value.js';
import { findAttribute, type XmlAttribute, type XmlElement } from '../../../../xml/document.js';
import { localName, SIZE_KEYS } from '../../../attribute-names.js';
import { compiledAttributes } from '../../../compiled-attributes.js';
import { parentViewOf } from '../../../elements.js';
import type { RuleContext } from '../../../rule-context.js';
import { declaredBy, isUnderstood } from '../../../styleables.js';
import { canRead, type Getter, getterOf } from './getters.js';

/** A reference that builds, but comes to something that its reader throws on. */
export interface FailedRead {
  /** The attribute itself, or the `style` that supplies it. */
  readonly attribute: XmlAttribute;
  readonly key: string;
  readonly written: string;
  readonly getter: Getter;
  readonly value: Value;
  readonly theme: Theme;
}

/** These parents fall back on their default for a size that they cannot read. */
const LENIENT_ABOUT_SIZES = [
  'android.widget.GridLayout',
  'androidx.gridlayout.widget.GridLayout',
  'android.widget.TableLayout',
  'androidx.percentlayout.widget.PercentFrameLayout',
  'androidx.percentlayout.widget.PercentRelativeLayout',
  'com.google.android.material.tabs.TabLayout',
];
const failuresByContext = new WeakMap<RuleContext, readonly FailedRead[]>();

/** The attributes through which Android reads a key of this view, if it is sure to. */
function readerOf(
  context: RuleContext,
  view: View,
  element: XmlElement,
  key: string,
): Attributes | undefined {
  if (!key.includes(':layout_')) {
    const { framework, libraries } = declaredBy(context.analysis, view);
    return framework.has(key) || libraries.has(key) ? view.attributes : undefined;
  }
  const parent = parentViewOf(context, element);
  // Where the file names no parent, only the sizes are sure to be read.
  const isSize = SIZE_KEYS.includes(key);
  if (!parent)
    return isSize && element.parent?.tag !== 'merge' ? view.params.attributes : undefined;
  if (!isUnderstood(context.analysis, parent)) return undefined;
  if (isSize && LENIENT_ABOUT_SIZES.some((name) => parent.isA(name))) return undefined;
  const isDeclared =
    !key.includes('_margin') && declaredBy(context.analysis, parent).parameters.has(key);
  return isDeclared || view.params.attributes.used.has(key) ? parent.attributes : undefined;
}

/** Read as a number, true is -1. Most attributes put up with that, but no grid does as a span. */
function isTrueSpan(key: string, value: Value): boolean {
  return value.kind === 'boolean' && value.amount < 0 && /:layout_(?:row|column)Span$/.test(key);
}

/** A reference, and the getter that it must suit if anything reads its key. */
interface Read {
  readonly key: string;
  readonly written: string;
  readonly compiled: CompiledValue;
  readonly getter: Getter;
}

const NO_READS: readonly Read[] = [];
/** By value, since the table compiles each value of each attribute once. */
const readsByValue = new WeakMap<CompiledValue, readonly Read[]>();
const readsByStyle = new WeakMap<Style, readonly Read[]>();

function readsOf(
  { table }: Resources,
  key: string,
  written: string,
  compiled?: CompiledValue,
): readonly Read[] {
  if (compiled?.kind !== 'reference' && compiled?.kind !== 'themeAttribute') return NO_READS;
  const known = readsByValue.get(compiled);
  if (known) return known;
  const definition = table.attribute(key);
  const getter = definition && getterOf(localName(key), definition);
  // Slices of a document would keep its whole text alive.
  const reads = getter
    ? [{ ...structuredClone({ key, written: written.trim() }), compiled, getter }]
    : NO_READS;
  readsByValue.set(compiled, reads);
  return reads;
}

/** The built-in styles are left out: they may be of another version than the app's. */
function readsInStyle(resources: Resources, style: Style): readonly Read[] {
  const reads =
    readsByStyle.get(style) ??
    [...style.items].flatMap(([key, { origin, written }]) =>
      origin ? readsOf(resources, key, written.text, resources.compile(written, { key })) : [],
    );
  readsByStyle.set(style, reads);
  return reads;
}

function findFailures(context: RuleContext): FailedRead[] {
  const { resources } = context.analysis;
  const failures: FailedRead[] = [];
  for (const { element, attribute, value: named } of compiledAttributes(context)) {
    const isStyle = named?.kind === 'reference' && attribute.key === 'style';
    const reads = isStyle
      ? readsInStyle(resources, resources.style(named.reference))
      : readsOf(resources, attribute.key, attribute.value, named);
    // An include gives up its own parameters when it cannot read them.
    const view = reads.length > 0 && element.tag !== 'include' && context.viewOf(element);
    if (!view) continue;
    for (const { key, written, compiled, getter } of reads) {
      if (isStyle && findAttribute(element, key)) continue;
      const theme = readerOf(context, view, element, key)?.theme;
      const value = theme?.resolve(compiled);
      if (!theme || !value || (value.kind === 'missing' && !value.cyclic)) continue;
      if (!canRead(getter, value, theme) || isTrueSpan(key, value))
        failures.push({ attribute, key, written, getter, value, theme });
    }
  }
  return failures;
}

export function failedReads(context: RuleContext): readonly FailedRead[] {
  const failures = failuresByContext.get(context) ?? findFailures(context);
  failuresByContext.set(context, failures);
  return failures;
}

/** `android:padding`, or `android:padding in @style/Card`. */
export function describeReader({ attribute, key }: FailedRead): string {
  return attribute.key === key ? attribute.name : `${key} in ${attribute.value.trim()}`;
}
