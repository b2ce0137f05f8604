import { test } from 'vitest'

/** Seeded randomness, from a linear congruential generator. */
export function chanceFrom(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1)
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32
  const below = (limit: number) => Math.floor(next() * limit)
  return {
    below,
    odds: (probability: number) => next() < probability,
    pick: <T>(items: readonly T[]): T | undefined => items[below(items.length)],
  }
}

export type Chance = ReturnType<typeof chanceFrom>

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
