import type { Analysis } from '../../../../analysis/analysis.js';
import { simpleName } from '../../../../platform/classes.js';
import type { Theme } from '../../../../resources/theme.js';
import { formatThemeAttribute } from '../../../../resources/values/value.js';
import { attributeExists, inOtherNamespace } from '../../../attribute-names.js';
import { valueFix } from '../../../fixes.js';
import type { RuleContext } from '../../../rule-context.js';
import type { Report, Rule } from '../../../rule.js';
import { describeReader, failedReads } from './failed-reads.js';
import { canRead } from './getters.js';

/** The attribute by which a Material view recognises each family of themes. */
const FAMILIES = {
  AppCompat: { marker: 'app:colorPrimary', names: 'Theme.AppCompat or a Material theme' },
  MaterialComponents: {
    marker: 'app:colorPrimaryVariant',
    names: 'Theme.MaterialComponents or Theme.Material3',
  },
};
/** AppCompat looks these up as resources, and leaves the view bare if there is none. */
const OPTIONAL = /^app:(?:srcCompat|drawable\w+Compat)$/;

/**
 * Whether the layout cannot get an attribute from its theme. A theme found in the manifest is only
 * a likely one: code may set another, so there no style of the app may have the attribute.
 */
function isSurelyUnset(analysis: Analysis, theme: Theme, key: string): boolean {
  const { themeChoice, project, resources } = analysis;
  if (themeChoice.origin === 'default' || !theme.isComplete) return false;
  if (themeChoice.origin === 'setting') return true;
  return !project.anyThemeSets(key, resources);
}

function* unsetAttributes(context: RuleContext): Generator<Report> {
  const { analysis } = context;
  for (const failure of failedReads(context)) {
    const { attribute, key, getter, value, theme } = failure;
    if (value.kind !== 'unset' || OPTIONAL.test(key) || !attributeExists(analysis, value.key))
      continue;
    // The built-in themes leave out their motion attributes.
    if (!analysis.project.isComplete && value.key.startsWith('app:motion')) continue;
    if (!isSurelyUnset(analysis, theme, value.key)) continue;
    const twin = inOtherNamespace(value.key);
    const twinValue = attribute.key === key && attributeExists(analysis, twin) && theme.value(twin);
    const meant = twinValue && canRead(getter, twinValue, theme) && formatThemeAttribute(twin);
    const advice = meant ? `Write ${meant}.` : 'Set it in the theme, or in an android:theme above.';
    yield {
      range: attribute.valueRange,
      message: `${describeReader(failure)} needs ${formatThemeAttribute(value.key)}, which ${analysis.themeChoice.style.name} does not set: Android throws on inflation. ${advice}`,
      fixes: () => (meant ? [valueFix(attribute, meant)] : []),
    };
  }
}

function* unfitThemes(context: RuleContext): Generator<Report> {
  const { analysis } = context;
  for (const { source, family } of context.findings('themeRequired')) {
    const { marker, names } = FAMILIES[family];
    const view = context.viewOf(source.element);
    if (!view?.attributes.isComplete || !isSurelyUnset(analysis, view.attributes.theme, marker))
      continue;
    yield {
      range: source.element.nameRange,
      message: `${simpleName(view.lineage[0])} throws on inflation under ${analysis.themeChoice.style.name}. Let the theme extend ${names}.`,
    };
  }
}

export const missingThemeAttribute: Rule = {
  id: 'MissingThemeAttribute',
  severity: 'error',
  description:
    "The layout's theme does not set a `?attr` that is read as a size, number, colour or drawable, or a Material view lacks the theme that it enforces: inflation throws. Code can change a theme, so unless a setting names it, this fires only when no style of the app sets the attribute.",
  *check(context) {
    yield* unsetAttributes(context);
    yield* unfitThemes(context);
  },
};
