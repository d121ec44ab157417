import { float } from '../../core/arithmetic.js';
import type { Attributes } from '../../core/attributes.js';
import type { Axis } from '../../core/axis.js';
import { LayoutParams } from '../../core/layout-params.js';
import { MATCH_PARENT, WRAP_CONTENT } from '../../core/measure-spec.js';
import { parseRatio } from './ratio.js';

/** Left or top; right or bottom; the text's baseline. */
export type Side = 'low' | 'high' | 'baseline';

/** One attribute that constrains the child to another view. */
export interface Link {
  readonly key: string;
  /** An id; absent for `parent`. */
  readonly target?: string;
}

/** A link that is in force, between two sides. */
export interface SideLink extends Link {
  readonly targetSide: Side;
  readonly goneMargin?: number;
}

export const CHAIN_STYLES = ['spread', 'spread_inside', 'packed'] as const;
export type ChainStyle = (typeof CHAIN_STYLES)[number];

/** The sizes that constraints decide. `constrained` is the content's size, or less if that does not fit. */
const FLEXIBLE_SIZINGS = ['spread', 'constrained', 'percent'] as const;
export type Sizing = 'fixed' | 'content' | 'parent' | (typeof FLEXIBLE_SIZINGS)[number];

/** What a child asks for on one axis, with start and end turned into left and right. */
export interface AxisConstraints {
  low?: SideLink;
  high?: SideLink;
  bias: number;
  readonly sizing: Sizing;
  /** Zero for no limit; `WRAP_CONTENT` for the content's size. */
  readonly min: number;
  readonly max: number;
  readonly percent: number;
  readonly weight?: number;
  readonly chainStyle: ChainStyle;
  /** Whether a wrapping parent makes room for it. */
  readonly countsInWrap: boolean;
}

/** Where a guideline lies: pixels from the low or the high side, or a fraction of the parent. */
export interface Guide {
  readonly from: 'low' | 'high' | 'percent';
  readonly amount: number;
}

const PREFIX = 'app:layout_constraint';
const NAMES = {
  horizontal: { size: 'Width', axis: 'Horizontal' },
  vertical: { size: 'Height', axis: 'Vertical' },
};
const SIZE_ENUM = { MATCH_CONSTRAINT: -3, WRAP_CONTENT_CONSTRAINED: -4 };
const WRAP_BEHAVIOR = { INCLUDED: 0, horizontal: 1, vertical: 2 };

/** Each side with the sides that it may be constrained to. */
const SIDE_PAIRS = Object.entries({
  Left: ['Left', 'Right'],
  Right: ['Left', 'Right'],
  Start: ['Start', 'End'],
  End: ['Start', 'End'],
  Top: ['Top', 'Bottom'],
  Bottom: ['Top', 'Bottom'],
  Baseline: ['Baseline', 'Top', 'Bottom'],
}).flatMap(([from, targets]) => targets.map((to) => ({ from, to, key: linkKey(from, to) })));

/** `app:layout_constraintStart_toEndOf` for `Start` and `End`. */
export function linkKey(from: string, to: string): string {
  return `${PREFIX}${from}_to${to}Of`;
}

export function isFlexible(sizing: Sizing): boolean {
  return sizing === 'spread' || sizing === 'constrained' || sizing === 'percent';
}

export class ConstraintParams extends LayoutParams {
  /** Every link that is written, in force or not. */
  readonly links: Link[] = [];
  readonly horizontal = this.readAxis('horizontal');
  readonly vertical = this.readAxis('vertical');
  /** Takes the place of the vertical links. */
  readonly baseline?: SideLink;
  readonly baselineMargin = this.attributes.pixelSize('app:layout_marginBaseline', 0);
  /** Takes the place of all other links. The angle is in degrees, clockwise from the top. */
  readonly circle?: Link & { readonly radius: number; readonly angle: number };
  readonly ratio = parseRatio(this.attributes.string(`${PREFIX}DimensionRatio`));
  readonly tag = this.attributes.string(`${PREFIX}Tag`);
  guide = this.readGuide();
  /** The axis along which a guideline is positioned: a vertical line has a horizontal position. */
  readonly guideAxis: Axis =
    this.attributes.integer('android:orientation', 0) === 1 ? 'horizontal' : 'vertical';

  private readonly bySide = new Map<string, SideLink[]>();

  constructor(attributes: Attributes) {
    super(attributes);
    for (const { from, to, key } of SIDE_PAIRS) {
      const link = this.readLink(key);
      if (!link) continue;
      const targetSide =
        to === 'Baseline' ? 'baseline' : /Left|Start|Top/.test(to) ? 'low' : 'high';
      this.bySide.set(from, [...(this.bySide.get(from) ?? []), { ...link, targetSide }]);
    }
    this.vertical.low = this.linkFrom('Top', false, this.goneMargin('Top'));
    this.vertical.high = this.linkFrom('Bottom', false, this.goneMargin('Bottom'));
    this.baseline = this.linkFrom('Baseline', false, this.goneMargin('Baseline'));

    const circle = this.readLink(`${PREFIX}Circle`);
    const radius = attributes.pixelSize(`${PREFIX}CircleRadius`, 0);
    // Android drops the sign of the angle.
    const angle = Math.abs(attributes.float(`${PREFIX}CircleAngle`, 0) % 360);
    this.circle = circle && { ...circle, radius, angle };
  }

  /** Any start or end link discards all the left and right ones. */
  override resolveDirection(rtl: boolean): void {
    const { horizontal, bySide } = this;
    const [start, end] = [this.goneMargin('Start'), this.goneMargin('End')];
    const [left, right] = [this.goneMargin('Left'), this.goneMargin('Right')];
    const isRelative = bySide.has('Start') || bySide.has('End');
    const mirrors = isRelative && rtl;
    const [low, high] = mirrors
      ? ['End', 'Start']
      : isRelative
        ? ['Start', 'End']
        : ['Left', 'Right'];
    horizontal.low = this.linkFrom(low, mirrors, (rtl ? end : start) ?? left);
    horizontal.high = this.linkFrom(high, mirrors, (rtl ? start : end) ?? right);
    if (mirrors) horizontal.bias = float(1 - horizontal.bias);

    // A view is resolved left to right when it is added, and again once it knows its direction.
    this.resolveMargins(false, isRelative);
    if (rtl) this.resolveMargins(true, isRelative);

    const guideMirrors = this.attributes.boolean('app:guidelineUseRtl', true);
    if (this.guide && rtl && guideMirrors && this.guideAxis === 'horizontal')
      this.guide = mirrorGuide(this.guide);
  }

  /** A left or right link keeps the margin that a start or end margin would wipe out. */
  private resolveMargins(rtl: boolean, isRelative: boolean): void {
    const { margins, horizontal } = this;
    const { left, right } = margins;
    super.resolveDirection(rtl);
    if (isRelative) return;
    if (horizontal.low && margins.left <= 0 && left > 0) margins.left = left;
    if (horizontal.high && margins.right <= 0 && right > 0) margins.right = right;
  }

  private goneMargin(side: string): number | undefined {
    return this.attributes.pixelSize(`app:layout_goneMargin${side}`, undefined);
  }

  /** Of two links from one side, the one to the target's left or top wins. */
  private linkFrom(side: string, mirrors: boolean, goneMargin?: number): SideLink | undefined {
    const link = this.bySide.get(side)?.at(mirrors ? -1 : 0);
    if (!link) return undefined;
    const opposite = link.targetSide === 'low' ? 'high' : 'low';
    return { ...link, goneMargin, targetSide: mirrors ? opposite : link.targetSide };
  }

  private readLink(key: string): Link | undefined {
    const value = this.attributes.value(key);
    if (!value) return undefined;
    const target = value.kind === 'missing' ? value.reference.name : this.attributes.id(key);
    const isParent =
      value.kind === 'integer' || (value.kind === 'string' && value.text === 'parent');
    if (target === undefined && !isParent) return undefined;
    this.links.push({ key, target });
    return { key, target };
  }

  private readAxis(axis: Axis): AxisConstraints {
    const { attributes } = this;
    const sizeKey = PREFIX + NAMES[axis].size;
    const axisKey = PREFIX + NAMES[axis].axis;
    const percent = attributes.float(`${sizeKey}_percent`, undefined);
    const weight = attributes.float(`${axisKey}_weight`, -1);
    const wrapBehavior = attributes.integer('app:layout_wrapBehaviorInParent', 0);
    return {
      sizing: this.readSizing(axis, percent !== undefined),
      bias: attributes.float(`${axisKey}_bias`, 0.5),
      min: attributes.layoutDimension(`${sizeKey}_min`, 0),
      max: attributes.layoutDimension(`${sizeKey}_max`, 0),
      percent: Math.max(0, percent ?? 1),
      weight: weight < 0 ? undefined : weight,
      chainStyle: CHAIN_STYLES[attributes.integer(`${axisKey}_chainStyle`, 0)] ?? 'spread',
      countsInWrap: wrapBehavior === WRAP_BEHAVIOR.INCLUDED || wrapBehavior === WRAP_BEHAVIOR[axis],
    };
  }

  /** Also applies `layout_constraintWidth` and `layout_constraintHeight`, which overrule the plain sizes. */
  private readSizing(axis: Axis, hasPercent: boolean): Sizing {
    const { attributes } = this;
    const name = NAMES[axis].size;
    const written = FLEXIBLE_SIZINGS[attributes.integer(`${PREFIX}${name}_default`, 0)] ?? 'spread';
    const flexible = hasPercent ? 'percent' : written;
    let constrained = attributes.boolean(`app:layout_constrained${name}`, false);
    let size = attributes.layoutDimension(PREFIX + name, this.size(axis));
    if (size === SIZE_ENUM.MATCH_CONSTRAINT) size = 0;
    if (size === SIZE_ENUM.WRAP_CONTENT_CONSTRAINED) [size, constrained] = [WRAP_CONTENT, true];
    this[axis === 'horizontal' ? 'width' : 'height'] = size;

    if (size === MATCH_PARENT) return constrained ? flexible : 'parent';
    if (size !== WRAP_CONTENT) return size === 0 ? flexible : 'fixed';
    if (!constrained) return 'content';
    return flexible === 'percent' ? 'percent' : 'constrained';
  }

  private readGuide(): Guide | undefined {
    const percent = this.attributes.float(`${PREFIX}Guide_percent`, -1);
    const begin = this.attributes.pixelOffset(`${PREFIX}Guide_begin`, -1);
    const end = this.attributes.pixelOffset(`${PREFIX}Guide_end`, -1);
    if (percent > -1) return { from: 'percent', amount: percent };
    if (begin >= 0) return { from: 'low', amount: begin };
    return end >= 0 ? { from: 'high', amount: end } : undefined;
  }
}

function mirrorGuide({ from, amount }: Guide): Guide {
  if (from === 'percent') return { from, amount: float(1 - amount) };
  return { from: from === 'low' ? 'high' : 'low', amount };
}
