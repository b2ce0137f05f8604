import { test } from 'vitest'

const BATCH = 50

/** Runs a schedule for each seed, in tests of fifty. `RUNS` sets how many. */
export function testSchedules(claim: string, runSchedule: (seed: number) => Promise<void>) {
  const batches = Math.ceil(Number(process.env.RUNS ?? 1000) / BATCH)
  test.each(Array.from({ length: batches }, (_, i) => i * BATCH))(
    `${claim} (seeds from %i)`,
    async (first) => {
      for (let seed = first; seed < first + BATCH; seed++) await runSchedule(seed)
    },
    60_000,
  )
}
