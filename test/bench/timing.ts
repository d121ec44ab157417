function median(samples: number[]) {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1];
}

export async function elapsed(work: () => unknown) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median milliseconds of each piece of work. They take turns, so that a busy machine slows them alike. */
export async function race(rounds: number, ...works: (() => unknown)[]) {
  const samples = works.map((): number[] => []);
  const warmUp = Math.ceil(rounds / 2);
  for (let round = -warmUp; round < rounds; round++) {
    for (const [index, work] of works.entries()) {
      const time = await elapsed(work);
      if (round >= 0) samples[index].push(time);
    }
  }
  return samples.map(median);
}
