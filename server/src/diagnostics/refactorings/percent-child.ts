import { type Axis, AXES } from '../../engine/core/axis.js';
import { findAttribute, type XmlAttribute, type XmlElement } from '../../xml/document.js';
import { sizeKey } from '../attribute-names.js';
import { isSize } from '../bare-layouts.js';
import { isLayoutParameter } from '../elements.js';
import {
  constraintToParent,
  type Parameters,
  percentAsConstraint,
  placesOf,
  shareOf,
  SIBLING_CONSTRAINTS,
} from '../parameter-equivalents.js';

/** Gives the id of a guideline at a share of the parent, counted from its start or top. */
export type GuidelineSource = (axis: Axis, share: number) => string;

const SIDES: Record<Axis, readonly (readonly [string, string])[]> = {
  horizontal: [
    ['Start', 'End'],
    ['Left', 'Right'],
  ],
  vertical: [['Top', 'Bottom']],
};

/** The parameters of a percent layout's child that ConstraintLayout does not read. */
export function replacedParameters({ attributes }: XmlElement): XmlAttribute[] {
  return attributes.filter(
    (attribute) =>
      isLayoutParameter(attribute) &&
      !isSize(attribute) &&
      !attribute.key.startsWith('android:layout_margin'),
  );
}

function holds(values: Parameters, side: string): boolean {
  return Object.keys(values).some((key) => key.startsWith(`app:layout_constraint${side}_to`));
}

function statedConstraints(element: XmlElement, isRelative: boolean): Parameters {
  const values: Parameters = {};
  const stated = replacedParameters(element).filter(
    ({ localName }) => (localName === 'layout_gravity') !== isRelative,
  );
  for (const { key, value } of stated) {
    const constraint = SIBLING_CONSTRAINTS.get(key);
    if (constraint) values[constraint] = value;
  }
  for (const [, , sides] of stated.flatMap(placesOf)) {
    // Centring gives way to any other rule on its axis.
    const free = sides.filter((side) => sides.length === 1 || !isHeldOnAxisOf(values, side));
    for (const side of free) values[constraintToParent(side)] = 'parent';
  }
  return values;
}

function isHeldOnAxisOf(values: Parameters, side: string): boolean {
  const sides = AXES.map((axis) => SIDES[axis].flat()).find((all) => all.includes(side)) ?? [];
  return sides.some((other) => holds(values, other));
}

/** Holds the sides that the old parent held by default: the first, and both of a view that fills it. */
function holdDefaults(values: Parameters, element: XmlElement, axis: Axis): void {
  const key = sizeKey(axis);
  const written = findAttribute(element, key)?.value.trim();
  const pairs = SIDES[axis];
  const usesAbsolute = element.attributes.some(({ localName }) => /Left|Right/.test(localName));
  const [first, last] =
    pairs.find((pair) => pair.some((side) => holds(values, side))) ??
    pairs[usesAbsolute ? pairs.length - 1 : 0];
  const fills = !(key in values) && (written === 'match_parent' || written === 'fill_parent');
  if (fills) values[key] = '0dp';
  else if (written === undefined) values[key] ??= 'wrap_content';
  const isHeld = holds(values, first) || holds(values, last);
  const byBaseline = axis === 'vertical' && holds(values, 'Baseline');
  const wanted = fills ? [first, last] : isHeld || byBaseline ? [] : [first];
  for (const side of wanted) if (!holds(values, side)) values[constraintToParent(side)] = 'parent';
}

/** A percent margin towards the parent becomes a guideline to hold on to. */
function holdToGuidelines(
  values: Parameters,
  element: XmlElement,
  axis: Axis,
  guidelineAt: GuidelineSource,
): void {
  for (const pair of SIDES[axis]) {
    pair.forEach((side, index) => {
      const margin =
        findAttribute(element, `app:layout_margin${side}Percent`) ??
        findAttribute(element, 'app:layout_marginPercent');
      const share = Number(shareOf(margin?.value ?? ''));
      if (share > 0 && values[constraintToParent(side)] === 'parent')
        values[constraintToParent(side)] =
          `@id/${guidelineAt(axis, index === 0 ? share : 1 - share)}`;
    });
  }
}

function sizeByRatio(values: Parameters, element: XmlElement): void {
  const ratio = shareOf(findAttribute(element, 'app:layout_aspectRatio')?.value ?? '');
  const open = AXES.filter((axis) => {
    const key = sizeKey(axis);
    return !(key in values) && parseFloat(findAttribute(element, key)?.value ?? '0') === 0;
  });
  if (!ratio || open.length !== 1) return;
  values[sizeKey(open[0])] = '0dp';
  values['app:layout_constraintDimensionRatio'] =
    `${open[0] === 'vertical' ? 'H' : 'W'},${ratio}:1`;
}

/** What a child of a percent layout would ask of a ConstraintLayout. Only a proof can say that it is the same. */
export function constraintsFor(
  element: XmlElement,
  isRelative: boolean,
  guidelineAt: GuidelineSource,
): Parameters {
  const values = statedConstraints(element, isRelative);
  for (const attribute of element.attributes) Object.assign(values, percentAsConstraint(attribute));
  sizeByRatio(values, element);
  for (const axis of AXES) {
    holdDefaults(values, element, axis);
    holdToGuidelines(values, element, axis, guidelineAt);
  }
  return values;
}
