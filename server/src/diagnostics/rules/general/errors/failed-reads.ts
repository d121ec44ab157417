import type { Attributes } from '../../../../engine/core/attributes.js';
import type { View } from '../../../../engine/core/view.js';
import type { Theme, Value } from '../../../../resources/theme.js';
import type { CompiledValue } from '../../../../resources/values/value.js';
import type { XmlAttribute, XmlElement } from '../../../../xml/document.js';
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
  const isSize = key === 'android:layout_width' || key === 'android:layout_height';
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

function isIndirect(value: CompiledValue | undefined): value is CompiledValue {
  return value?.kind === 'themeAttribute' || (value?.kind === 'reference' && !value.declares);
}

function* findFailures(context: RuleContext): Generator<FailedRead> {
  const { resources } = context.analysis;
  const getters = new Map<string, Getter | undefined>();
  const getterFor = (key: string): Getter | undefined => {
    if (!getters.has(key)) {
      const definition = resources.table.attribute(key);
      getters.set(key, definition && getterOf(key.slice(key.indexOf(':') + 1), definition));
    }
    return getters.get(key);
  };

  for (const { element, attribute, value: compiled } of compiledAttributes(context)) {
    if (compiled?.kind !== 'reference' && compiled?.kind !== 'themeAttribute') continue;
    // An include gives up its own parameters when it cannot read them.
    const view = element.tag === 'include' ? undefined : context.viewOf(element);
    if (!view) continue;
    const read = (key: string, written: string, source: CompiledValue): FailedRead[] => {
      const getter = getterFor(key);
      const theme = getter && readerOf(context, view, element, key)?.theme;
      if (!getter || !theme) return [];
      const value = theme.resolve(source);
      const fails =
        value.kind === 'missing'
          ? value.cyclic
          : !canRead(getter, value, theme) || isTrueSpan(key, value);
      return fails ? [{ attribute, key, written, getter, value, theme }] : [];
    };
    if (attribute.key !== 'style') yield* read(attribute.key, attribute.value.trim(), compiled);
    else if (compiled.kind === 'reference') {
      for (const [key, item] of resources.style(compiled.reference).items) {
        // The built-in styles may be of another version than the app's.
        if (!item.origin || view.attributes.written.has(key)) continue;
        const source = resources.compile(item.written, { key });
        if (isIndirect(source)) yield* read(key, item.written.text.trim(), source);
      }
    }
  }
}

export function failedReads(context: RuleContext): readonly FailedRead[] {
  const failures = failuresByContext.get(context) ?? [...findFailures(context)];
  failuresByContext.set(context, failures);
  return failures;
}

/** `android:padding`, or `android:padding in @style/Card`. */
export function describeReader({ attribute, key }: FailedRead): string {
  return attribute.key === key ? attribute.name : `${key} in ${attribute.value.trim()}`;
}
