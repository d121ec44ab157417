import { float } from '../../core/arithmetic.js';
import type { Axis } from '../../core/axis.js';

/** `layout_constraintDimensionRatio`. */
export interface Ratio {
  /** Width over height; but height over width for `H,16:9`. */
  readonly value: number;
  /** The axis that a `W,` or `H,` prefix makes follow the other. */
  readonly follower?: Axis;
}

const FOLLOWERS: Readonly<Record<string, Axis | undefined>> = { W: 'horizontal', H: 'vertical' };

/** Nothing for a text that Android ignores. */
export function parseRatio(text: string | undefined): Ratio | undefined {
  const match = text && /^(?:([^,]+),)?([^:]+)(?::(.+))?$/.exec(text);
  if (!match) return undefined;
  const [, prefix = '', first, second] = match as (string | undefined)[];
  const follower = FOLLOWERS[prefix.toUpperCase()];
  const [width, height] = [first, second ?? '1'].map((part) =>
    float(Number(part?.replace(/[fd]\s*$/i, ''))),
  );
  const value = float(follower === 'vertical' && second ? height / width : width / height);
  return width > 0 && value > 0 && value < Infinity ? { value, follower } : undefined;
}
