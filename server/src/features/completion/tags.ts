import type { Analysis } from '../../analysis/analysis.js';
import { spellKey } from '../../diagnostics/edits.js';
import { ViewGroup } from '../../engine/core/view-group.js';
import { simpleName } from '../../platform/classes.js';
import type { XmlElement } from '../../xml/document.js';
import { NAMESPACE_URIS } from '../../xml/namespaces.js';
import type { Cursor } from '../cursor.js';
import { type Completion, escapeSnippet } from './item.js';

type TagCursor = Extract<Cursor, { kind: 'tagName' | 'content' }>;

const INTERNAL = /\$|\.internal\.|\.(?:datepicker|timepicker|menu|snackbar|transformation)\./;
const COMMON =
  /^(?:TextView|ImageView|Button|EditText|View|(?:Linear|Frame|Constraint|Grid)Layout|ScrollView|RecyclerView)$/;
/** Containers that fill themselves, so that their tag is written empty. */
const TAKES_NO_CHILDREN =
  /\.(?:AdapterView|RecyclerView|WebView|ViewPager2|FragmentContainerView|NavigationBarView)$/;

const SPECIAL_TAGS = [
  { label: 'include', rest: ' layout="@layout/$1" />', inRoot: false },
  { label: 'requestFocus', rest: ' />', inRoot: false },
  { label: 'merge', rest: `>\n\t$0\n</merge>`, inRoot: true },
];

export function viewClassNames({ classes, project }: Analysis): string[] {
  const offered = [...classes.platform.names()].filter(
    (name) => !INTERNAL.test(name) && !classes.platform.get(name)?.abstract,
  );
  const own = project.likelyViewClasses().filter((name) => classes.resolve(name).isKnown);
  return [...new Set([...own, ...offered])];
}

/** The two sizes, under the prefix that the file uses, and a declaration of it where there is none. */
function sizesFor(
  { document }: Analysis,
  scope: XmlElement | undefined,
): Pick<Completion, 'snippet' | 'alsoEdits'> {
  const spelt = scope && spellKey(document, scope, 'android:layout_width');
  const prefix = spelt?.name.split(':')[0] ?? 'android';
  const size = scope ? 'wrap_content' : 'match_parent';
  const declaration = scope ? '' : ` xmlns:android="${NAMESPACE_URIS.android}"`;
  return {
    snippet: `${declaration}\n\t${prefix}:layout_width="\${1:${size}}"\n\t${prefix}:layout_height="\${2:${size}}"`,
    alsoEdits: spelt?.declaration,
  };
}

export function completeTags(analysis: Analysis, cursor: TagCursor): Completion[] {
  const { range, parent } = cursor;
  const element = cursor.kind === 'tagName' ? cursor.element : undefined;
  const opening = cursor.kind === 'content' ? '<' : '';
  const isBare = !element || element.attributes.length === 0;
  const needsEnd = isBare && (element?.startTagState ?? 'unfinished') === 'unfinished';
  const sizes = isBare ? sizesFor(analysis, parent) : {};
  const endTag = element?.endTag?.nameRange;

  const views = viewClassNames(analysis).map((className): Completion => {
    const label = analysis.classes.platform.tagOfClass(className);
    const { lineage, kind } = analysis.classes.resolve(className);
    const isGroup =
      lineage.includes('android.view.ViewGroup') ||
      (kind.create.prototype instanceof ViewGroup && !lineage.includes('android.view.View'));
    const tag = escapeSnippet(label);
    const end =
      isGroup && !lineage.some((name) => TAKES_NO_CHILDREN.test(name))
        ? `>\n\t$0\n</${tag}>`
        : '$0 />';
    const isOwn = analysis.classes.platform.get(className) === undefined;
    return {
      label,
      kind: 'tag',
      range,
      snippet: `${opening}${tag}${sizes.snippet ?? ''}${needsEnd ? end : ''}`,
      detail: lineage.length > 1 ? `extends ${simpleName(lineage[1])}` : undefined,
      rank: COMMON.test(simpleName(className)) ? 0 : isOwn ? 1 : 2,
      alsoEdits: [...(sizes.alsoEdits ?? []), ...(endTag ? [{ range: endTag, text: label }] : [])],
    };
  });
  const special = SPECIAL_TAGS.filter(
    ({ inRoot }) => inRoot === (!parent || parent.tag === 'layout'),
  ).map(({ label, rest }): Completion => ({
    label,
    kind: 'tag',
    range,
    rank: 1,
    snippet: opening + label + (needsEnd ? rest : ''),
    leadsOn: label === 'include',
  }));
  return [...views, ...special];
}

export function completeEndTag(
  { document }: Analysis,
  { range, element }: Extract<Cursor, { kind: 'endTagName' }>,
): Completion[] {
  if (!element) return [];
  return [
    {
      label: element.tag,
      kind: 'tag',
      range,
      rank: 0,
      snippet: escapeSnippet(element.tag) + (document.text[range.end] === '>' ? '' : '>'),
    },
  ];
}
