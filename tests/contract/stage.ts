import type { QueryClient } from '@freshet/query-core'
import { onTestFinished } from 'vitest'
import { pass } from '../support/time'
import type { Driver, Setup } from './driver'

/** Data is only read once there is some, since in Solid reading it earlier suspends. */
export const shown = (query: any) =>
  query.isPending ? 'loading' : (query.error?.message ?? query.data)

/** What the contract's tests mount components and pass time with. */
export function stageFor(driver: Driver, getClient: () => QueryClient) {
  async function elapse(ms: number) {
    for (let i = 0; i < ms; i++) await driver.settle(() => pass(1))
  }

  /** Mounts a component. `renders` has every text that it worked out. */
  async function mount(setup: Setup) {
    const target = document.createElement('div')
    const renders: string[] = []
    const recording: Setup = (hooks, prop) => {
      const view = setup(hooks, prop)
      return () => (renders[renders.length] = String(view()))
    }
    let mounted: ReturnType<Driver['mount']> | undefined
    await driver.settle(() => (mounted = driver.mount(target, getClient(), recording)))
    const unmount = () => driver.settle(() => (mounted?.unmount(), (mounted = undefined)))
    onTestFinished(unmount)
    return {
      renders,
      unmount,
      setProp: (value: number) => driver.settle(() => mounted!.setProp(value)),
      setClient: (next: QueryClient) => driver.settle(() => mounted!.setClient!(next)),
      after: (ms: number) => elapse(ms).then(() => target.textContent),
    }
  }

  return { elapse, mount }
}
