// All that differs between Solid 1.9 and Solid 2.
import type { Signal } from '@freshet/query-core'
import * as solid from 'solid-js'

// Read by a computed name, so that a bundler does not insist on exports that one version lacks.
const api = (name: string): any => (solid as Record<string, unknown>)[name]
const isVersion1 = (): boolean => !!api('createResource')

/** Whether a computation is running that will track what is read. */
export const isTracking = (): boolean => !!api(isVersion1() ? 'getListener' : 'getObserver')()

/** Runs `compute` now and when what it read changes, ahead of rendering and also while suspended. */
export function watch(compute: () => void): void {
  if (isVersion1()) api('createComputed')(compute)
  else api('createRenderEffect')(compute, () => {})
}

/** Runs `change` untracked, as one update. Solid 2 batches by itself. */
export function apply(change: () => void): void {
  if (!isVersion1()) return solid.untrack(change)
  // `batch` would hand an error to a boundary and return, as if the change had been made.
  let failure: { error: unknown } | undefined
  api('batch')(() => {
    try {
      solid.untrack(change)
    } catch (error) {
      failure = { error }
    }
  })
  if (failure) throw failure.error
}

/** A signal that may be written while a component or a computation runs. */
export function createValue<T>(): [get: () => T | undefined, set: (value: T | undefined) => void] {
  return solid.createSignal<T | undefined>(undefined, { ownedWrite: true } as object)
}

export function createSignal(): Signal {
  const [track, fire] = solid.createSignal<void>(undefined, {
    equals: false,
    ownedWrite: true,
  } as object)
  return { track, fire }
}

/** Gives a function that suspends its caller for as long as `getPromise` gives a pending promise. */
export function createSuspender(getPromise: () => Promise<unknown> | undefined): () => void {
  return isVersion1()
    ? api('createResource')(getPromise, (promise: unknown) => promise)[0]
    : solid.createMemo(getPromise)
}

/** In Solid 2 a context is its own provider. */
export function providerOf<T>(context: solid.Context<T>): solid.FlowComponent<{ value: T }> {
  return context.Provider ?? context
}
