import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { wouldDifferInCore } from './coreDifferences'
import type { Driver } from './driver'
import { programs } from './programs'
import { runProgram } from './runProgram'

const seed = Number(process.env.SEED ?? 1)
const numRuns = Number(process.env.RUNS ?? 60)

/** Runs seeded programs on a binding and on the peer's. `RUNS` sets how many, and `SEED` which. */
export function compareWithPeer(driver: Driver) {
  const adapted = programs(driver.styles).map((program) => driver.adapt?.(program) ?? program)

  test('random components show, cache and request the same as on TanStack Query', async () => {
    for (const level of ['error', 'warn', 'info'] as const)
      vi.spyOn(console, level).mockImplementation(() => {})
    const property = fc.asyncProperty(adapted, async (program) => {
      // Decided once, so that both sides are given the same actions.
      const skipped: boolean[] = []
      const expected = await runProgram(driver, driver.peer, program, {
        skips(action, { client }, earlier) {
          const differs =
            wouldDifferInCore(action, client) ||
            !!driver.wouldDiffer?.(action, { program, client, earlier })
          skipped.push(differs)
          return differs
        },
      })
      const actual = await runProgram(driver, driver.ours, program, {
        skips: () => !!skipped.shift(),
      })
      actual.forEach((seen, i) => expect(seen).toEqual(expected[i]))
    })
    await fc.assert(property, { seed, numRuns })
  }, 600_000)
}
