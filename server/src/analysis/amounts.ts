/** A weight or another 32-bit float as its author wrote it: `0.3`, not `0.30000001`. */
export function formatAmount(amount: number): string {
  return String(Number(amount.toPrecision(6)));
}

/** `0.25` as `25%`. */
export function formatPercent(fraction: number): string {
  return `${Number((fraction * 100).toFixed(2))}%`;
}

/** `1 line`, `3 lines`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
