import { pixelsToSp, toPixels } from '../../../resources/values/dimensions.js';
import { float } from '../../core/arithmetic.js';
import type { Attributes } from '../../core/attributes.js';
import type { BreakRules } from '../../text/lines/optimal.js';
import type { TextAppearance } from '../../text/text-appearance.js';
import { fontMetrics, roundHalfUp, type TextStyle } from '../../text/text-style.js';

export interface LineSpacing {
  readonly multiplier: number;
  readonly extra: number;
}

/** The font scale from which Android scales large text less than small text. */
const SMALLEST_CURVED_SCALE = 1.03;

const STRATEGIES = ['simple', 'high_quality', 'balanced'] as const;
/** The last two are `normalFast` and `fullFast`. */
const HYPHENATIONS = ['none', 'normal', 'full', 'normal', 'full'] as const;

export function readBreakRules(attributes: Attributes): BreakRules {
  return {
    strategy: STRATEGIES.at(attributes.integer('android:breakStrategy', 0)) ?? 'simple',
    hyphenation: HYPHENATIONS.at(attributes.integer('android:hyphenationFrequency', 0)) ?? 'none',
    isJustified: attributes.integer('android:justificationMode', 0) !== 0,
  };
}

export function lineHeightOf(style: TextStyle, { multiplier, extra }: LineSpacing): number {
  const { ascent, descent } = fontMetrics(style);
  return roundHalfUp(float((ascent + descent) * multiplier) + extra);
}

/** A line height equal to the font's own leaves the spacing as it was. */
export function withLineHeight(
  spacing: LineSpacing,
  height: number,
  style: TextStyle,
): LineSpacing {
  if (height < 0) return spacing;
  const { ascent, descent } = fontMetrics(style);
  return height === ascent + descent
    ? spacing
    : { multiplier: 1, extra: float(height - (ascent + descent)) };
}

/** Where text is not scaled in proportion, a line height in sp keeps its ratio to a text size in sp. */
function readLineHeight(
  attributes: Attributes,
  key: string,
  { size, isSizeInSp }: TextAppearance,
): number {
  const { device } = attributes;
  const value = attributes.value(key);
  if (value?.kind !== 'dimension') return attributes.pixelSize(key, -1);
  if (value.unit !== 'sp' || !isSizeInSp || device.fontScale < SMALLEST_CURVED_SCALE || size === 0)
    return toPixels(value, device);
  return float(size * float(value.amount / pixelsToSp(size, device)));
}

export function readLineSpacing(
  attributes: Attributes,
  appearance: TextAppearance,
  isCompat: boolean,
): LineSpacing {
  const plain = {
    multiplier: attributes.float('android:lineSpacingMultiplier', 1),
    extra: attributes.pixelSize('android:lineSpacingExtra', 0),
  };
  const own = withLineHeight(
    plain,
    readLineHeight(attributes, 'android:lineHeight', appearance),
    appearance,
  );
  return isCompat
    ? withLineHeight(own, readLineHeight(attributes, 'app:lineHeight', appearance), appearance)
    : own;
}

/** The line height that a MaterialTextView takes from a text appearance, or -1. */
export function materialLineHeight(source: Attributes): number {
  if (!source.boolean('app:textAppearanceLineHeightEnabled', true)) return -1;
  return (
    source.pixelSize('android:lineHeight', undefined) ?? source.pixelSize('app:lineHeight', -1)
  );
}
