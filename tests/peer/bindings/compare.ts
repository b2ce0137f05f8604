import fc from 'fast-check'
import { beforeEach, expect, test, vi } from 'vitest'
import { withoutCoreDifferences, wouldDifferInCore } from './coreDifferences'
import type { Driver } from './driver'
import { programs, type Action, type Program } from './programs'
import { runProgram, type App } from './runProgram'

const seed = Number(process.env.SEED ?? 1)
const numRuns = Number(process.env.RUNS ?? 40)

export const comparablePrograms = (driver: Driver) =>
  programs(driver.styles)
    .map(withoutCoreDifferences)
    .map((program) => driver.adapt?.(program) ?? program)

export async function runOnBoth(driver: Driver, program: Program) {
  // Decided once, so that both sides are given the same actions.
  const skipped: boolean[] = []
  const expected = await runProgram(driver, driver.peer, program, {
    skips(action, { client, shown }, earlier) {
      const situation = { program, client, shown, earlier }
      const differs =
        wouldDifferInCore(action, situation) || !!driver.wouldDiffer?.(action, situation)
      skipped.push(differs)
      return differs
    },
  })
  const actual = await runProgram(driver, driver.ours, program, { skips: () => !!skipped.shift() })
  return { expected, actual }
}

/** Runs seeded programs on a binding and on the peer's. `RUNS` sets how many, and `SEED` which. */
export function compareWithPeer(driver: Driver) {
  beforeEach(() => {
    for (const level of ['error', 'warn', 'info'] as const)
      vi.spyOn(console, level).mockImplementation(() => {})
  })

  test('random components show, cache and request the same as on TanStack Query', async () => {
    const property = fc.asyncProperty(comparablePrograms(driver), async (program) => {
      const { expected, actual } = await runOnBoth(driver, program)
      actual.forEach((seen, i) => expect(seen).toEqual(expected[i]))
    })
    await fc.assert(property, { seed, numRuns })
  }, 600_000)
}

/** What the comparison leaves out, as the peer gets it wrong: a key and its data never part. */
export function checkKeys(driver: Driver) {
  test('query functions that read the state never put data under another key', async () => {
    const property = fc.asyncProperty(programs(driver.styles), async (program) => {
      const trace = await runProgram(driver, driver.ours, program, {
        readsState: true,
        skips: refetchesUnusedKey,
      })
      expect(trace.flatMap(({ mismatches }) => mismatches)).toEqual([])
    })
    await fc.assert(property, { seed, numRuns })
  }, 600_000)
}

/** No library can refetch a key that every hook left earlier with a function that ignores its key. */
export function refetchesUnusedKey(action: Action, { client }: App): boolean {
  if (!('filters' in action) || action.kind === 'cancelQueries') return false
  const type =
    (action.kind === 'invalidate' ? action.refetchType : undefined) ??
    action.filters.type ??
    (action.kind === 'refetchQueries' ? 'all' : 'active')
  const matches = client.getQueryCache().findAll({ ...action.filters, type: 'all' })
  return type === 'all' && matches.some(({ observers }) => !observers.length)
}
