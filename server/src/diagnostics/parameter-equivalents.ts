import type { View } from '../engine/core/view.js';
import { findAttribute, type XmlAttribute, type XmlElement } from '../xml/document.js';
import { inOtherNamespace } from './attribute-names.js';

/** Attribute values by key. */
export type Parameters = Record<string, string>;

/** A place in the parent: its gravity, its RelativeLayout rule, and the sides that a constraint holds. */
const PLACES: readonly (readonly [string, string, readonly string[]])[] = [
  ['start', 'alignParentStart', ['Start']],
  ['end', 'alignParentEnd', ['End']],
  ['left', 'alignParentLeft', ['Left']],
  ['right', 'alignParentRight', ['Right']],
  ['top', 'alignParentTop', ['Top']],
  ['bottom', 'alignParentBottom', ['Bottom']],
  ['center_horizontal', 'centerHorizontal', ['Start', 'End']],
  ['center_vertical', 'centerVertical', ['Top', 'Bottom']],
  ['center', 'centerInParent', ['Start', 'End', 'Top', 'Bottom']],
];

/** RelativeLayout's rules towards a sibling, as constraints. */
export const SIBLING_CONSTRAINTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    below: 'Top_toBottomOf',
    above: 'Bottom_toTopOf',
    toStartOf: 'End_toStartOf',
    toEndOf: 'Start_toEndOf',
    toLeftOf: 'Right_toLeftOf',
    toRightOf: 'Left_toRightOf',
    alignTop: 'Top_toTopOf',
    alignBottom: 'Bottom_toBottomOf',
    alignStart: 'Start_toStartOf',
    alignEnd: 'End_toEndOf',
    alignLeft: 'Left_toLeftOf',
    alignRight: 'Right_toRightOf',
    alignBaseline: 'Baseline_toBaselineOf',
  }).map(([rule, sides]) => [`android:layout_${rule}`, `app:layout_constraint${sides}`]),
);

/** Attributes that mean the same under different parents. */
const SYNONYMS: readonly (readonly string[])[] = [
  [
    'android:layout_weight',
    'android:layout_columnWeight',
    'app:layout_columnWeight',
    'app:layout_flexGrow',
    'app:layout_constraintHorizontal_weight',
  ],
  [
    'android:layout_weight',
    'android:layout_rowWeight',
    'app:layout_rowWeight',
    'app:layout_constraintVertical_weight',
  ],
  ['android:layout_span', 'android:layout_columnSpan', 'app:layout_columnSpan'],
  ...SIBLING_CONSTRAINTS,
];

export function constraintToParent(side: string): string {
  return `app:layout_constraint${side}_to${side}Of`;
}

/** The places in the parent that a gravity, a rule or a constraint asks for. */
export function placesOf({ key, localName, value }: XmlAttribute): typeof PLACES {
  const words = value.split('|').map((word) => word.trim());
  return PLACES.filter(([gravity, rule, sides]) => {
    if (localName === 'layout_gravity') return words.includes(gravity);
    if (localName === `layout_${rule}`) return words[0].toLowerCase() === 'true';
    return sides.length === 1 && key === constraintToParent(sides[0]) && words[0] === 'parent';
  });
}

/** A LinearLayout ignores gravity along its own axis. */
function gravitiesUnder(parent: View, gravities: string[]): string[] {
  if (!parent.isA('android.widget.LinearLayout')) return gravities;
  const isColumn = parent.attributes.enumName('android:orientation') === 'vertical';
  return gravities
    .map((name) => (name !== 'center' ? name : isColumn ? 'center_horizontal' : 'center_vertical'))
    .filter((name) => /top|bottom|vertical/.test(name) !== isColumn);
}

/** Whether the element already tells this parent where it goes on the axis of a gravity. */
function isDecided(element: XmlElement, accepted: ReadonlySet<string>, gravity: string): boolean {
  const vertical = /top|bottom|vertical|below|above|baseline|center(?:inparent|\b)|fill\b/i;
  const horizontal = /start|end|left|right|horizontal|center(?:inparent|\b)|fill\b/i;
  const axes = [vertical, horizontal].filter((axis) => axis.test(gravity));
  return element.attributes.some(({ key, localName, value }) => {
    if (!accepted.has(key) || /margin|bias|weight|chain/i.test(localName)) return false;
    return axes.some((axis) => axis.test(localName === 'layout_gravity' ? value : localName));
  });
}

function asPlacement(
  attribute: XmlAttribute,
  element: XmlElement,
  accepted: ReadonlySet<string>,
  parent: View,
): [string, string][] {
  const places = placesOf(attribute).filter(([gravity]) => !isDecided(element, accepted, gravity));
  if (accepted.has('android:layout_centerInParent'))
    return places.map(([, rule]) => [`android:layout_${rule}`, 'true']);
  if (accepted.has(constraintToParent('Top')))
    return places
      .flatMap(([, , sides]) => sides)
      .map((side) => [constraintToParent(side), 'parent']);
  const key = ['android:layout_gravity', 'app:layout_gravity'].find((name) => accepted.has(name));
  const gravities = gravitiesUnder(
    parent,
    places.map(([gravity]) => gravity),
  );
  if (!key || gravities.length === 0) return [];
  const present = findAttribute(element, key)?.value.split('|') ?? [];
  if (present.some((word) => /[@?]/.test(word))) return [];
  return [[key, [...present, ...gravities].filter(Boolean).join('|')]];
}

/** `50%` as the share `0.5`. */
export function shareOf(percentage: string): string | undefined {
  const amount = /^\s*([\d.]+)%p?\s*$/.exec(percentage)?.[1];
  return amount && String(Number((Number(amount) / 100).toPrecision(7)));
}

/** A percent layout's width or height, as ConstraintLayout spells it. */
export function percentAsConstraint({ localName, value }: XmlAttribute): Parameters | undefined {
  const size = /^layout_(width|height)Percent$/.exec(localName)?.[1];
  const share = size && shareOf(value);
  if (!share) return undefined;
  const key = `app:layout_constraint${size === 'width' ? 'Width' : 'Height'}_percent`;
  return { [key]: share, [`android:layout_${size}`]: '0dp' };
}

/** How to ask of a parent, which reads the keys in `accepted`, what a stray attribute asks of another. */
export function equivalentParameters(
  attribute: XmlAttribute,
  element: XmlElement,
  accepted: ReadonlySet<string>,
  parent: View,
): Parameters | undefined {
  const { key, value } = attribute;
  const synonyms = SYNONYMS.filter((group) => group.includes(key)).flat();
  const synonym = [inOtherNamespace(key), ...synonyms].find((other) => accepted.has(other));
  if (synonym && value.trim() !== 'parent')
    return findAttribute(element, synonym) ? undefined : { [synonym]: value };
  const percent = accepted.has(constraintToParent('Top')) && percentAsConstraint(attribute);
  if (percent) return percent;
  const placement = asPlacement(attribute, element, accepted, parent);
  return placement.length > 0 ? Object.fromEntries(placement) : undefined;
}
