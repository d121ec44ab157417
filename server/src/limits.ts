const MEGABYTE = 1024 * 1024;

/** What one request may cost. Real layouts peak at 42 kB, 218 views and depth 10. */
export const LIMITS = {
  documentSize: { maximum: 5 * MEGABYTE, name: '5 MB for one layout or drawable' },
  valuesSize: { maximum: 20 * MEGABYTE, name: '20 MB for one values file' },
  nesting: { maximum: 200, name: '200 levels of nesting' },
  views: { maximum: 20_000, name: '20,000 views' },
  tracks: { maximum: 5_000, name: '5,000 rows or columns' },
  measureCalls: { maximum: 5_000_000, name: '5,000,000 measure calls' },
  archiveEntry: { maximum: 50 * MEGABYTE, name: '50 MB for one archive entry' },
} as const;

export type LimitName = keyof typeof LIMITS;

export function describeLimit(limit: LimitName): string {
  return `passes the limit of ${LIMITS[limit].name}`;
}

/** Unwinds a layout that costs too much. The service turns it into a refusal. */
export class LimitExceeded extends Error {
  constructor(readonly limit: LimitName) {
    super(`The layout ${describeLimit(limit)}.`);
  }
}

export function enforceLimit(limit: LimitName, amount: number): void {
  if (amount > LIMITS[limit].maximum) throw new LimitExceeded(limit);
}
