// What differs between Solid 1.9 and Solid 2. The rest is in resource.ts and transitions.ts.
import { environmentManager, noop } from '@freshet/query-core'
import type { Signal } from '@freshet/query-core/internal'
import * as solid from 'solid-js'
import { api } from './solidExports'

export const isVersion1 = (): boolean => !!api('createResource')

/** Whether a computation is running that will track what is read. */
export const isTracking = (): boolean => !!api(isVersion1() ? 'getListener' : 'getObserver')()

/** Whether a server is rendering. A browser has a context too while it hydrates, but with a registry. */
export function isServerRender(): boolean {
  const { context, registry } = api('sharedConfig')
  return !!context && (isVersion1() ? !registry : environmentManager.isServer())
}

/** Runs `compute` now and when what it read changes, ahead of rendering and also while suspended. */
export function watch(compute: () => void): void {
  if (isVersion1()) api('createComputed')(compute)
  else api('createRenderEffect')(compute, () => {})
}

/** `watch`, which gives a function that lets it catch up before the running computation goes on. */
export function watchAhead(compute: () => void): () => void {
  // Solid 1.9 only runs a memo again for a waiting transition if its value changed there.
  const memo = api('createMemo')(compute, undefined, { equals: false })
  if (isVersion1()) return () => void (isTracking() && solid.untrack(memo))
  watch(memo)
  return () => void (isTracking() && memo())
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
export function createValue<T>(
  initial?: T,
): [get: () => T | undefined, set: (value: T | undefined) => void] {
  const [get, set] = solid.createSignal<T | undefined>(initial, { ownedWrite: true } as object)
  // A server's signals tell nobody, and Solid 2 warns of writing to them.
  return [get, isServerRender() ? noop : set]
}

export function createSignal(): Signal {
  if (isServerRender()) return { track: noop, fire: noop }
  const [track, fire] = solid.createSignal<void>(undefined, {
    equals: false,
    ownedWrite: true,
  } as object)
  return { track, fire }
}

export function isHydrating(): boolean {
  return isVersion1() ? !!api('sharedConfig').context : api('isHydrating')()
}

/** Runs `action` once the current component is in the page. */
export function afterMount(action: () => void): void {
  api(isVersion1() ? 'onMount' : 'onSettled')(action)
}

interface Transfer<T> {
  /** Given on a server that has something to send. */
  produce: (() => T | Promise<T>) | undefined
  deferStream: boolean | undefined
  /** Called once in the browser: at once, or when the value has been streamed. A failure gives none. */
  receive(value: T | undefined): void
}

/** Has Solid carry a value from the server's render to the one that hydrates it. Nothing suspends on it. */
export function transfer<T>({ produce, deferStream, receive }: Transfer<T>): void {
  const isServer = isServerRender()
  if (isVersion1()) {
    const [sent] = api('createResource')(!isServer || !!produce, produce ?? noop, { deferStream })
    if (isServer) return
    return watch(() => {
      const { state } = sent
      if (state !== 'pending') solid.untrack(() => receive(state === 'ready' ? sent() : undefined))
    })
  }

  // Solid 2 only sends what was asynchronous.
  const sent = api('createMemo')(produce ? async () => produce() : noop, { deferStream })
  if (isServer) return
  solid.runWithOwner(null, () => {
    let value: T
    try {
      value = solid.untrack(sent)
    } catch {
      return void api('resolve')(sent).then(receive, () => receive(undefined))
    }
    receive(value)
  })
}

/** In Solid 2 a context is its own provider. */
export function providerOf<T>(context: solid.Context<T>): solid.FlowComponent<{ value: T }> {
  return context.Provider ?? context
}
