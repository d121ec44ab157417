import type { Analysis } from '../../../../analysis/analysis.js';
import type { CompiledValue, Reference } from '../../../../resources/values/value.js';
import { NAMESPACE_URIS } from '../../../../xml/namespaces.js';
import { compiledAttributes } from '../../../compiled-attributes.js';
import { valueFix } from '../../../fixes.js';
import {
  addFileResource,
  addValueResource,
  asStringResource,
  isUsableName,
} from '../../../new-resources.js';
import type { FileEdit, Fix, Rule } from '../../../rule.js';
import { Suggestions } from '../../../spelling.js';
import { isAvailable, isOnlyTranslated, meantResource, namedBy, spell } from './resource-names.js';

const XMLNS = `xmlns:android="${NAMESPACE_URIS.android}"`;
/** What a new resource starts as, by type. */
const FIRST_VALUES = new Map([
  ['dimen', '16dp'],
  ['color', '#808080'],
  ['integer', '1'],
  ['bool', 'true'],
  ['fraction', '50%'],
]);
const FIRST_FILES = new Map([
  ['drawable', [`<shape ${XMLNS}>`, '    <solid android:color="#808080" />', '</shape>']],
  ['menu', [`<menu ${XMLNS} />`]],
  [
    'layout',
    [
      `<FrameLayout ${XMLNS}`,
      '    android:layout_width="match_parent"',
      '    android:layout_height="wrap_content" />',
    ],
  ],
]);

function creation(analysis: Analysis, { type, name }: Reference): FileEdit | undefined {
  const root = FIRST_FILES.get(type);
  if (root) return addFileResource(analysis, type, name, root);
  const words = name.replace(/[_.]+/g, ' ').trim();
  const content =
    type === 'string'
      ? asStringResource(words.charAt(0).toUpperCase() + words.slice(1))
      : // Without a parent, a dotted style would need the style before its last dot.
        (FIRST_VALUES.get(type) ?? (type === 'style' && !name.includes('.') ? '' : undefined));
  return content === undefined ? undefined : addValueResource(analysis, type, name, content);
}

function creationFixes(analysis: Analysis, reference: Reference): Fix[] {
  if (reference.framework || !isUsableName(reference.name)) return [];
  const created = creation(analysis, reference);
  return created ? [{ title: `Create ${spell(reference)}`, edits: [], otherFiles: [created] }] : [];
}

/** The resource that a value names, if the build is sure not to find it. */
function missingResource(
  analysis: Analysis,
  value: CompiledValue | undefined,
  written: string,
): Reference | undefined {
  const reference = namedBy(value);
  if (!reference || (!reference.framework && reference.type === 'id')) return undefined;
  if (!reference.framework && !analysis.project.isComplete) return undefined;
  if (isAvailable(analysis, reference)) return undefined;
  // A star opens the framework's private resources, and those differ by version.
  return reference.framework && written.includes('*') ? undefined : reference;
}

function faultOf(analysis: Analysis, reference: Reference): string {
  if (reference.framework && analysis.project.table.has(reference)) return 'is private to Android';
  return isOnlyTranslated(analysis, reference) ? 'exists only as a translation' : 'does not exist';
}

export const unknownResource: Rule = {
  id: 'UnknownResource',
  severity: 'error',
  description:
    "`@type/name` or `?attr/name` names nothing, a private resource of the framework, or a resource that only translations define: the build fails. The app's own names are checked only when all the libraries were found.",
  *check(context) {
    const { analysis } = context;
    const suggestions = new Suggestions();
    const sound = new Set<CompiledValue | undefined>();
    for (const { attribute, value } of compiledAttributes(context)) {
      if (sound.has(value)) continue;
      const reference = missingResource(analysis, value, attribute.value);
      if (!reference) {
        sound.add(value);
        continue;
      }
      const name = spell(reference);
      const meant = suggestions.find(name, () => {
        const found = meantResource(analysis, reference);
        return found && spell(found);
      });
      const takesText = analysis.project.table.attribute(attribute.key)?.formats.includes('string');
      const escaped = takesText && /^\?[^/:]*$/.test(attribute.value) && `\\${attribute.value}`;
      const advice = meant
        ? `Write ${meant}.`
        : escaped
          ? `To show it as text, write ${escaped}.`
          : reference.framework
            ? 'Define one in the app.'
            : 'Define it, or name another.';
      yield {
        range: attribute.valueRange,
        message: `${name} ${faultOf(analysis, reference)}: the build fails. ${advice}`,
        fixes: () => [
          ...[meant, escaped].flatMap((text) => (text ? [valueFix(attribute, text)] : [])),
          ...creationFixes(analysis, reference),
        ],
      };
    }
  },
};
