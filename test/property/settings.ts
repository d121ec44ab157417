/** Seeded and quick by default. FUZZ_SCALE=200 with a FUZZ_SEED of your own makes a long fuzz. */
export function runs(count: number) {
  return {
    seed: Number(process.env.FUZZ_SEED ?? 1),
    numRuns: count * Number(process.env.FUZZ_SCALE ?? 1),
  };
}
