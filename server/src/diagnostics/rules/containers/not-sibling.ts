import { nameOf, tagOf } from '../../../analysis/view-names.js';
import { ConstraintHelper } from '../../../engine/containers/constraint/helpers.js';
import { RelativeLayout } from '../../../engine/containers/relative/relative-layout.js';
import { ViewGroup } from '../../../engine/core/view-group.js';
import type { View } from '../../../engine/core/view.js';
import { simpleName } from '../../../platform/classes.js';
import { findAttribute, type XmlAttribute } from '../../../xml/document.js';
import type { RuleContext } from '../../rule-context.js';
import type { Fix, Report, Rule } from '../../rule.js';
import { fixBy } from '../../view-changes.js';

const RELATIVE_RULE =
  /^android:layout_(?:above|below|to\w+Of|align(?:Baseline|Top|Bottom|Left|Right|Start|End))$/;
const CONSTRAINT = /^app:layout_constraint(?:\w+_to\w+Of|Circle)$/;

export const notSibling: Rule = {
  id: 'NotSibling',
  severity: 'warning',
  description:
    'A RelativeLayout rule or a ConstraintLayout constraint names the view itself, or a view that is not a child of the same parent. Only siblings can be anchors, so it does not put the view where it says. A constraint may also name its own ConstraintLayout. The members of a Barrier, Group or Flow must be siblings too.',
  *check(context) {
    for (const parent of context.viewsOf(ViewGroup)) {
      const isRelative = parent instanceof RelativeLayout;
      if (!isRelative && !parent.isA('androidx.constraintlayout.widget.ConstraintLayout')) continue;
      const anchors = anchorIds(parent);
      if (!isRelative) anchors.add(parent.id);
      for (const child of parent.children) {
        if (!isRelative) yield* strayMembers(context, child, anchors);
        for (const attribute of context.elementOf(child)?.attributes ?? []) {
          if (!(isRelative ? RELATIVE_RULE : CONSTRAINT).test(attribute.key)) continue;
          const id = child.params.attributes.id(attribute.key);
          if (id === undefined || (id !== child.id && anchors.has(id))) continue;
          const report = reportOn(context, child, attribute, id);
          if (report) yield report;
        }
      }
    }
  },
};

/** Also the ids that a stub will inflate, and those of includes that could not be opened. */
function anchorIds(parent: ViewGroup): Set<string | undefined> {
  const ids = new Set(parent.children.map(({ id }) => id));
  for (const element of parent.source?.element.children ?? []) {
    const key = element.tag === 'include' ? 'android:id' : 'android:inflatedId';
    const value = findAttribute(element, key)?.value;
    if (value !== undefined) ids.add(parent.context.attributesOf({ [key]: value }).id(key));
  }
  return ids;
}

/** A name that no view here has may be in another variant of the layout, and does no harm. */
function* strayMembers(
  context: RuleContext,
  helper: View,
  siblings: ReadonlySet<string | undefined>,
): Generator<Report> {
  const list = context.attributeOf(helper, 'app:constraint_referenced_ids');
  if (!list || !(helper instanceof ConstraintHelper)) return;
  for (const id of helper.memberIds) {
    const target = siblings.has(id) ? undefined : context.views.find((view) => view.id === id);
    if (!target) continue;
    yield {
      range: list.valueRange,
      message: `${nameOf(target)} is not a sibling, so this ${simpleName(tagOf(helper))} leaves it out. Name only children of the same parent.`,
      related: [
        { range: context.rangeOf(target, 'android:id'), message: 'The view that is named' },
      ],
    };
  }
}

function reportOn(
  context: RuleContext,
  child: View,
  attribute: XmlAttribute,
  id: string,
): Report | undefined {
  const { key, localName, value, valueRange: range } = attribute;
  const removal = (): Fix[] => fixBy(context, `Remove ${localName}`, [child, { [key]: undefined }]);
  if (id === child.id)
    return {
      range,
      message: `${localName} names the view itself, which cannot be its own anchor. Name a sibling.`,
      fixes: removal,
    };

  const target = context.layout.views.find((view) => view.id === id);
  const mayBeMissing =
    child.parent instanceof RelativeLayout &&
    child.params.attributes.boolean('android:layout_alignWithParentIfMissing', false);
  if (!target && mayBeMissing) return undefined;
  let holder: View | undefined = target;
  while (holder && holder.parent !== child.parent) holder = holder.parent;
  const better = holder?.id !== undefined && holder !== child ? nameOf(holder) : undefined;
  const where = !target
    ? 'is not in this layout'
    : target === child.parent
      ? 'is the parent, not a sibling'
      : 'is not a sibling';
  const advice =
    better === undefined ? 'Name a child of the same parent.' : `Name ${better}, which holds it.`;
  return {
    range,
    message: `${value} ${where}, so ${localName} cannot follow it. ${advice}`,
    related: target && [
      { range: context.rangeOf(target, 'android:id'), message: 'The view that is named' },
    ],
    fixes: () => [
      ...(better === undefined ? [] : fixBy(context, `Use ${better}`, [child, { [key]: better }])),
      ...removal(),
    ],
  };
}
