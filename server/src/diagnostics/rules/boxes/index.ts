import type { Rule } from '../../rule.js';
import { outOfBounds } from './out-of-bounds.js';
import { squeezedOut } from './squeezed-out.js';
import { textClipped } from './text-clipped.js';
import { textOverlap } from './text-overlap.js';
import { touchTargetSize } from './touch-target-size.js';

export const BOX_RULES: readonly Rule[] = [
  outOfBounds,
  squeezedOut,
  textClipped,
  textOverlap,
  touchTargetSize,
];
