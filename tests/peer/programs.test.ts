import * as freshet from '@freshet/query-core'
import * as peer from '@tanstack/query-core'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { programs } from './programs'
import { runProgram } from './runProgram'

const seed = Number(process.env.SEED ?? 1)
// These are quicker than the programs on components, which `RUNS` sets too.
const numRuns = 2 * Number(process.env.RUNS ?? 250)

test(
  'random programs show the same as on TanStack Query after every step',
  { timeout: 600_000 },
  async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const property = fc.asyncProperty(programs, async (steps) => {
      const expected = await runProgram(peer as any, steps)
      const actual = await runProgram(freshet, steps)
      actual.forEach((seen, i) => expect(seen).toEqual(expected[i]))
    })
    await fc.assert(property, { seed, numRuns })
  },
)
