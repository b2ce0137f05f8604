import { test } from 'vitest'

const BATCH = 50

/** Runs a schedule for each seed, in tests of fifty. `RUNS` sets how many, and `SEED` runs one alone. */
export function testSchedules(
  claim: string,
  runSchedule: (seed: number) => Promise<unknown>,
  { runs = 200, isOwnBatch = (_batch: number): boolean => true } = {},
) {
  const { RUNS = runs, SEED } = process.env
  if (SEED)
    return test.runIf(isOwnBatch(0))(`${claim} (seed ${SEED})`, () => runSchedule(Number(SEED)))
  const batches = Math.ceil(Number(RUNS) / BATCH)
  test.each(Array.from({ length: batches }, (_, i) => i * BATCH).filter((_, i) => isOwnBatch(i)))(
    `${claim} (seeds from %i)`,
    async (first) => {
      for (let seed = first; seed < first + BATCH; seed++) await runSchedule(seed)
    },
    60_000,
  )
}
