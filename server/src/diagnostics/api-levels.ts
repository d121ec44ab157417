import type { Analysis } from '../analysis/analysis.js';

/** The oldest Android that uses the file: the project's minSdk, or its folder's `-vN` if that is later. */
export function oldestApiLevel({ project: { minSdk }, file }: Analysis): number | undefined {
  const qualified = Number(/-v(\d+)\/[^/]*$/.exec(file.path ?? '')?.[1] ?? 0);
  return minSdk === undefined ? undefined : Math.max(minSdk, qualified);
}
