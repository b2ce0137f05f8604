// The comparison leaves out much of what can happen during a transition, which the peer does not
// hold. These programs do all of it, on Freshet alone.
import fc from 'fast-check'
import { useTransition } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { withOptions } from '../bindings/coreDifferences'
import type { Driver, Page } from '../bindings/driver'
import { itemKey } from '../bindings/hooks'
import { programs, type Program } from '../bindings/programs'
import { runProgram } from '../bindings/runProgram'
import { solid } from './driver'

const seed = Number(process.env.SEED ?? 1)
const numRuns = Number(process.env.RUNS ?? 40)
const [isInTransition] = useTransition()

const quiet = { actions: [], inTransition: false, thenWait: 4999 } as const

/** Every component suspends, most ticks are transitions, and in the end every request is answered. */
function fullOfTransitions({ components, ticks }: Program): Program {
  const program = {
    components: components.map((component) => ({ ...component, suspends: true })),
    ticks: [
      ...ticks.map((tick) => ({
        ...tick,
        inTransition: !tick.inTransition,
        thenWait: tick.thenWait === 1201 ? 53 : tick.thenWait,
      })),
      ...Array(3).fill(quiet),
    ],
  }
  return withOptions(program, () => ({ throwOnError: false, refetchInterval: false }))
}

/** The driver, with what the page shows before it unmounts, and what it should. */
function watching(ends: Array<[shown: unknown, due: unknown]>): Driver {
  function mount(page: Page) {
    const { client, components, inputs, target } = page
    const instances: Array<{ text(): string; queries: Array<() => any> }> = []
    const unmount = solid.mount({
      ...page,
      components: components.map((component, i) => ({
        ...component,
        setup(use, given) {
          const queries: Array<() => any> = []
          const text = component.setup((kind, ...rest) => {
            const read = use(kind, ...rest)
            if (kind === 'query') queries.push(read)
            return read
          }, given)
          return (instances[i] = { text, queries }).text
        },
      })),
    })
    return () => {
      const shown = instances.filter((_, i) => components[i]!.isShown())
      const state = client.getQueryState(itemKey(inputs.id))
      ends.push([isInTransition(), false])
      ends.push([target.textContent, shown.map(({ text }) => text()).join('')])
      for (const read of shown.flatMap(({ queries }) => queries)) {
        const { dataUpdatedAt, fetchStatus } = read()
        ends.push([
          [dataUpdatedAt, fetchStatus],
          [state?.dataUpdatedAt, state?.fetchStatus],
        ])
      }
      unmount()
    }
  }
  return { ...solid, mount }
}

test('every transition ends, and leaves on the page what is cached for its keys', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const property = fc.asyncProperty(
    programs(solid.styles).map(fullOfTransitions),
    async (program) => {
      const ends: Array<[unknown, unknown]> = []
      await runProgram(watching(ends), solid.ours, program)
      for (const [shown, due] of ends) expect(shown).toEqual(due)
    },
  )
  await fc.assert(property, { seed, numRuns })
}, 600_000)
