import type { Rule } from '../../rule.js';
import { ASPECT_RATIO_IGNORED } from './aspect-ratio-ignored.js';
import { CIRCULAR_DEPENDENCY } from './circular-dependency.js';
import { DISABLE_BASELINE_ALIGNMENT } from './disable-baseline-alignment.js';
import { INEFFICIENT_WEIGHT } from './inefficient-weight.js';
import { INVERTED_WEIGHTS } from './inverted-weights.js';
import { NESTED_SCROLLING } from './nested-scrolling.js';
import { NESTED_WEIGHTS } from './nested-weights.js';
import { NOT_SIBLING } from './not-sibling.js';
import { ORIENTATION } from './orientation.js';
import { PERCENT_OVERFLOW } from './percent-overflow.js';
import { PERCENT_UNBOUNDED } from './percent-unbounded.js';
import { SCROLL_VIEW_COUNT } from './scroll-view-count.js';
import { SCROLL_VIEW_SIZE } from './scroll-view-size.js';
import { SUSPICIOUS_0DP } from './suspicious-0dp.js';
import { TABLE_COLUMN_RANGE } from './table-column-range.js';
import { WEIGHT_SUM_MISMATCH } from './weight-sum-mismatch.js';

export const CONTAINER_RULES: readonly Rule[] = [
  ASPECT_RATIO_IGNORED,
  CIRCULAR_DEPENDENCY,
  DISABLE_BASELINE_ALIGNMENT,
  INEFFICIENT_WEIGHT,
  INVERTED_WEIGHTS,
  NESTED_SCROLLING,
  NESTED_WEIGHTS,
  NOT_SIBLING,
  ORIENTATION,
  PERCENT_OVERFLOW,
  PERCENT_UNBOUNDED,
  SCROLL_VIEW_COUNT,
  SCROLL_VIEW_SIZE,
  SUSPICIOUS_0DP,
  TABLE_COLUMN_RANGE,
  WEIGHT_SUM_MISMATCH,
];
