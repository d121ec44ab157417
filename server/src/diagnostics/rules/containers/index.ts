import type { Rule } from '../../rule.js';
import { aspectRatioIgnored } from './aspect-ratio-ignored.js';
import { circularDependency } from './circular-dependency.js';
import { disableBaselineAlignment } from './disable-baseline-alignment.js';
import { inefficientWeight } from './inefficient-weight.js';
import { invertedWeights } from './inverted-weights.js';
import { nestedScrolling } from './nested-scrolling.js';
import { nestedWeights } from './nested-weights.js';
import { notSibling } from './not-sibling.js';
import { orientation } from './orientation.js';
import { percentOverflow } from './percent-overflow.js';
import { percentUnbounded } from './percent-unbounded.js';
import { scrollViewCount } from './scroll-view-count.js';
import { scrollViewSize } from './scroll-view-size.js';
import { suspicious0dp } from './suspicious-0dp.js';
import { tableColumnRange } from './table-column-range.js';
import { weightSumMismatch } from './weight-sum-mismatch.js';

export const CONTAINER_RULES: readonly Rule[] = [
  aspectRatioIgnored,
  circularDependency,
  disableBaselineAlignment,
  inefficientWeight,
  invertedWeights,
  nestedScrolling,
  nestedWeights,
  notSibling,
  orientation,
  percentOverflow,
  percentUnbounded,
  scrollViewCount,
  scrollViewSize,
  suspicious0dp,
  tableColumnRange,
  weightSumMismatch,
];
