/** Rounds to a 32-bit float. Apply it after each step that Java does in `float`. */
export const float = Math.fround;

/** Java's `(int)` cast: toward zero, and saturating. */
export function toInt(value: number): number {
  return Math.max(-0x80000000, Math.min(0x7fffffff, value)) | 0;
}

/** Java's integer division. */
export function divide(dividend: number, divisor: number): number {
  return (dividend / divisor) | 0;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}
