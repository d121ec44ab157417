import type { Analysis } from '../../analysis/analysis.js';
import { spellKey } from '../../diagnostics/edits.js';
import { declaredBy } from '../../diagnostics/styleables.js';
import { classTagOf } from '../../engine/inflate/inflater.js';
import { substituteClass } from '../../engine/inflate/substitutions.js';
import { referenceToAttribute } from '../../resources/values/value.js';
import { findAttribute, type XmlElement } from '../../xml/document.js';
import { NAMESPACE_URIS } from '../../xml/namespaces.js';
import { documentAttribute, isCommonAttribute, TOOLS_ATTRIBUTES } from '../attribute-docs/index.js';
import type { Cursor } from '../cursor.js';
import type { Completion } from './item.js';

const CONSTRAINT_LAYOUT = 'androidx.constraintlayout.widget.ConstraintLayout';
const SIZES = ['android:layout_width', 'android:layout_height'];
const SPECIAL_TAGS = new Map([
  ['include', ['layout', 'android:id', 'android:visibility', 'android:theme']],
  ['fragment', ['android:name', 'android:id', 'android:tag']],
  ['merge', []],
  ['layout', []],
  ['requestFocus', []],
]);
/** ConstraintLayout's helpers have no styleables of their own; theirs are among its children's. */
const HELPER_ATTRIBUTES = new Map([
  ['Guideline', /^android:orientation$|Guide/],
  ['Barrier', /barrier|referenced_ids/],
  ['Group', /referenced_ids/],
  ['Layer', /referenced_ids/],
  ['Flow', /flow_|referenced_ids|^android:orientation$/],
]);
const OFTEN_SAMPLED = ['text', 'visibility', 'src', 'background', 'checked'];

function lineageOf({ classes, theme }: Analysis, tag: string): readonly string[] {
  return classes.resolve(substituteClass(tag, theme)).lineage;
}

/** What the parent reads. A root's parent is unknown, so it gets what a FrameLayout would read. */
function parameterKeys(analysis: Analysis, { parent }: XmlElement): string[] {
  const named =
    parent?.tag === 'merge'
      ? findAttribute(parent, 'tools:parentTag')?.value
      : parent && parent.tag !== 'layout'
        ? classTagOf(parent)
        : undefined;
  const lineage = lineageOf(analysis, named ?? 'FrameLayout');
  const { table } = analysis.project;
  const declared = [...declaredBy(analysis, { lineage }).parameters];
  const margins = lineage.includes('android.widget.AbsoluteLayout')
    ? []
    : table.styleable('ViewGroup_MarginLayout', true);
  const isConstraint = lineage.includes(CONSTRAINT_LAYOUT);
  return [
    ...SIZES,
    ...margins,
    ...declared.filter(
      (key) => !isConstraint || /:layout_(?!editor_|\w+_creator|constraintGuide)/.test(key),
    ),
  ];
}

function ownKeys(analysis: Analysis, element: XmlElement): string[] {
  const special = SPECIAL_TAGS.get(element.tag);
  if (special) return special;
  const lineage = lineageOf(analysis, classTagOf(element));
  const { table } = analysis.project;
  const { framework, libraries, others } = declaredBy(analysis, { lineage });
  const helper = lineage
    .flatMap(
      (name) => HELPER_ATTRIBUTES.get(name.replace(/^androidx\.constraintlayout\..*\./, '')) ?? [],
    )
    .at(0);
  const ofHelper = helper
    ? table.styleable('ConstraintLayout_Layout', false).filter((key) => helper.test(key))
    : [];
  const ofView = framework.size > 0 ? framework : table.styleable('View', true);
  return [
    ...(element.tag === 'view' ? ['class'] : []),
    'style',
    ...others,
    ...ofHelper,
    ...libraries,
    ...ofView,
  ];
}

export function completeAttributes(
  analysis: Analysis,
  { element, attribute, range }: Extract<Cursor, { kind: 'attributeName' }>,
): Completion[] {
  const { document, project } = analysis;
  const written = new Set(
    element.attributes.filter((other) => other !== attribute).map(({ key }) => key),
  );
  const isView =
    element.tag === 'include' || element.tag === 'fragment' || !SPECIAL_TAGS.has(element.tag);
  const keys = [
    ...new Set([
      ...(isView ? parameterKeys(analysis, element) : []),
      ...ownKeys(analysis, element),
    ]),
  ].filter(
    (key) =>
      !key.startsWith('android:') ||
      project.table.framework.isPublic('attr', referenceToAttribute(key).name),
  );
  const names = keys
    .filter((key) => key.includes(':'))
    .map((key) => referenceToAttribute(key).name);
  const sampled =
    attribute?.namespace === 'tools' ? names : names.filter((name) => OFTEN_SAMPLED.includes(name));
  const tools = [...new Set([...TOOLS_ATTRIBUTES.keys(), ...sampled])].map(
    (name) => `tools:${name}`,
  );
  const needsValue = !attribute?.hasValue;

  const attributes = [...keys, ...tools]
    .filter((key) => !written.has(key))
    .map((key): Completion => {
      const { name, declaration } = spellKey(document, element, key);
      return {
        label: name,
        kind: 'attribute',
        range,
        snippet: needsValue ? `${name}="$1"` : undefined,
        documentation: documentAttribute(project.table, key),
        rank: SIZES.includes(key)
          ? 0
          : key.startsWith('tools:')
            ? 3
            : isCommonAttribute(key)
              ? 1
              : 2,
        alsoEdits: declaration,
        leadsOn: needsValue,
      };
    });
  const undeclared = Object.entries(NAMESPACE_URIS).filter(
    ([prefix]) => element === document.root && !element.prefixes.has(prefix),
  );
  const declarations = undeclared.map(([prefix, uri]): Completion => ({
    label: `xmlns:${prefix}`,
    kind: 'attribute',
    range,
    rank: 3,
    snippet: needsValue ? `xmlns:${prefix}="${uri}"` : undefined,
  }));
  return [...attributes, ...declarations];
}
