import type { Style } from '../../resources/style.js';
import type { Theme, Value } from '../../resources/theme.js';
import { parseStyleName } from '../../resources/values/references.js';
import { Attributes, type WrittenAttributes } from '../core/attributes.js';
import type { Context } from '../core/context.js';
import type { Observation } from '../core/findings.js';
import type { Source } from '../core/source.js';
import type { View } from '../core/view.js';
import type { ViewKind } from './registry/view-kind.js';
import type { ViewClass } from './view-classes.js';

interface ViewRequest {
  readonly viewClass: ViewClass;
  readonly written: WrittenAttributes;
  readonly context: Context;
  readonly parentIsRtl: boolean;
  readonly source?: Source;
  /** An `include` that names a theme overrules the one on the included root. */
  readonly ignoresOwnTheme?: boolean;
}

function styleOf(value: Value | undefined, theme: Theme): Style | undefined {
  return value?.kind === 'resource' || value?.kind === 'missing'
    ? theme.resources.style(value.reference)
    : undefined;
}

function stylesFor(written: WrittenAttributes, theme: Theme, kind?: ViewKind): Style[] {
  const named = written.get('style');
  const own = named && styleOf(theme.lookUp(named.value), theme);
  const themed =
    kind?.styleAttribute === undefined
      ? undefined
      : styleOf(theme.value(kind.styleAttribute), theme);
  const fallback =
    themed ??
    (kind?.defaultStyle === undefined
      ? undefined
      : theme.resources.style(parseStyleName(kind.defaultStyle)));
  return own && fallback ? [own, fallback] : own ? [own] : fallback ? [fallback] : [];
}

/** Without a kind there is no default style, as when a parent reads layout parameters. */
export function readAttributes(
  written: WrittenAttributes,
  context: Context,
  source?: Source,
  kind?: ViewKind,
): Attributes {
  const report = (observation: Observation): void => {
    if (source) context.run.findings.push({ ...observation, source });
  };
  return new Attributes(context.theme, written, stylesFor(written, context.theme, kind), report);
}

/** The context under an element's `android:theme`, or the `app:theme` that AppCompat also honours. */
export function applyOwnTheme(
  written: WrittenAttributes,
  context: Context,
  source?: Source,
): Context {
  if (!written.has('android:theme') && !written.has('app:theme') && !written.has('style'))
    return context;
  const attributes = readAttributes(written, context, source);
  const overlay = styleOf(
    attributes.value('android:theme') ?? attributes.value('app:theme'),
    context.theme,
  );
  return overlay ? context.withTheme(overlay.reference) : context;
}

function applyMaterialOverlay(
  { written, source, viewClass }: ViewRequest,
  context: Context,
): Context {
  const overlay = readAttributes(written, context, undefined, viewClass.kind).reference(
    'app:materialThemeOverlay',
  );
  return overlay ? applyOwnTheme(written, context.withTheme(overlay), source) : context;
}

function checkTheme(attributes: Attributes): void {
  const { theme } = attributes;
  const bridged = attributes.boolean('app:isMaterialTheme', false);
  if (
    attributes.boolean('app:enforceMaterialTheme', false) &&
    !bridged &&
    !theme.item('app:colorPrimaryVariant')
  ) {
    attributes.report({ kind: 'themeRequired', family: 'MaterialComponents' });
  } else if (!theme.item('app:colorPrimary'))
    attributes.report({ kind: 'themeRequired', family: 'AppCompat' });
}

/** Creates one view, with no layout parameters or children yet. */
export function createView(request: ViewRequest): View {
  const { viewClass, written, source, parentIsRtl } = request;
  const { kind, lineage } = viewClass;
  const themed = request.ignoresOwnTheme
    ? request.context
    : applyOwnTheme(written, request.context, source);
  const context = kind.materialOverlay ? applyMaterialOverlay(request, themed) : themed;
  const attributes = readAttributes(written, context, source, kind);
  if (kind.enforces) checkTheme(attributes);
  const view = new kind.create({ context, attributes, lineage, parentIsRtl, source });
  view.approximate ??= viewClass.approximate;
  return view;
}
