// Short ways to write a program by hand, for the tests that pin a deliberate difference.
import { expect } from 'vitest'
import type { Driver } from './driver'
import type { Action, ComponentPlan, HookKind, HookPlan } from './programs'
import { runProgram } from './runProgram'

type Snapshot = Awaited<ReturnType<typeof runProgram>>[number]

export interface Script {
  hooks: Array<[HookKind, HookPlan['options']?]>
  /** The hooks of a second component. */
  beside?: Script['hooks']
  component?: Partial<ComponentPlan>
  /** The actions of one tick, or a time to wait. */
  steps: Array<Action[] | number>
}

export const setId = (id: number): Action => ({ kind: 'setId', id })
export const FAIL: Action = { kind: 'failing', value: true }

/** What `look` makes of the last step on each side. Query functions read the component's state. */
export async function onBoth<T>(
  driver: Driver,
  { hooks, beside, component, steps }: Script,
  look: (last: Snapshot) => T,
) {
  const components = (beside ? [hooks, beside] : [hooks]).map((own): ComponentPlan => ({
    hooks: own.map(([kind, options = {}]) => ({ kind, options, style: driver.styles[0]! })),
    shownAtFirst: true,
    takesProps: false,
    suspends: false,
    ...component,
  }))
  const ticks = steps.map((step) => ({
    actions: typeof step === 'number' ? [] : step,
    thenWait: (typeof step === 'number' ? step : 0) as 0,
    inTransition: false,
  }))
  const run = async (library: Driver['ours']) => {
    const program = { components, ticks }
    // The very last snapshot is of the unmounted page.
    return look((await runProgram(driver, library, program, { readsState: true })).at(-2)!)
  }
  return { peer: await run(driver.peer), ours: await run(driver.ours) }
}

export const requests = (last: Snapshot) => last.requests
export const firstLine = (last: Snapshot) => last.shown[0]!.trim()
export const idCachedUnder = (id: number) => (last: Snapshot) =>
  last.cached[`["item",{"id":${id}}]`]!.data?.id
export const containing = (text: string) => expect.stringContaining(text)
