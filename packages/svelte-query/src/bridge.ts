import { noop, type QueryClient } from '@freshet/query-core'
import {
  LiveResult,
  readInputs,
  type HookInputs,
  type Signal,
  type SourceFactory,
} from '@freshet/query-core/internal'
import { onMount, untrack } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import { fromStore, toStore, type Readable } from 'svelte/store'
import {
  findClient,
  findServerRendering,
  isInComponent,
  requireClient,
  useIsRestoring,
} from './context'
import { runIfOwned, throwToBoundary } from './effects'
import { trackingSubscribe } from './store'
import type { ViewFactory } from './views'

/** A function that gives a value, and is run again when what it reads changes. */
export type Accessor<T> = () => T

/** A value as it is, from an accessor, or from a store. */
export type Input<T> = T | Accessor<T> | Readable<T>

export type ClientInput = QueryClient | Accessor<QueryClient>

/** Reactive when read as `result.field`, and a store for `$result.field`. */
export type Live<T> = T & Readable<T>

/** A list that is `Live`, as is each of its items. */
export type LiveList<T> = { [I in keyof T]: Live<T[I]> } & Readable<T>

/** Reactive when read as `result.current`, and a store for `$result`. */
export type LiveValue<T> = { readonly current: T } & Readable<T>

export function toAccessor<T>(input: Input<T>): Accessor<T> {
  if (typeof input === 'function') return input as Accessor<T>
  if (typeof (input as Readable<T> | undefined)?.subscribe !== 'function') return () => input as T
  const store = fromStore(input as Readable<T>)
  return () => store.current
}

/**
 * The one bridge to Svelte. The source is followed for as long as the component or the effect root
 * lasts; with neither, while an effect reads it or a subscriber listens.
 */
export function createLive(
  source: SourceFactory<any, any>,
  options: unknown,
  queryClient: ClientInput | undefined,
  createView: ViewFactory,
): any {
  const inComponent = isInComponent()
  const provided = findClient()
  const isRestoring = useIsRestoring()
  const [getOptions, getClient] = [toAccessor(options), toAccessor(queryClient)]
  const getInputs = (): HookInputs<unknown> => ({
    client: requireClient(getClient() ?? provided?.current),
    options: getOptions(),
    isRestoring: isRestoring.current,
  })
  const listeners = new Set<() => void>()

  function connectIfOwnerless(): () => void {
    if (inComponent) return noop
    const stopSyncing = toStore(() => readInputs(getInputs())).subscribe((inputs) =>
      live.sync(inputs),
    )
    const disconnect = live.connect(live.inputs)
    return () => (stopSyncing(), disconnect())
  }

  function createSignal(): Signal {
    let fire: (() => void) | undefined
    const track = createSubscriber((update) => {
      fire = update
      const disconnect = connectIfOwnerless()
      return () => ((fire = undefined), disconnect())
    })
    return { track, fire: () => fire?.() }
  }

  const live = new LiveResult(source, {
    getInputs,
    willConnect: inComponent,
    serverRendered: findServerRendering(),
    apply: untrack,
    onResult() {
      view.show(live.result)
      listeners.forEach((listener) => listener())
    },
  })
  const view = createView(live.result, createSignal, live.inputs.options)
  if (!inComponent) runIfOwned(createSignal().track)
  else {
    // Before the markup's effects, so that they never see new state beside the old key's result.
    runIfOwned(() => live.sync(readInputs(getInputs())))
    onMount(() => {
      const disconnect = live.connect(live.inputs)
      // Svelte mounts a component after destroying the one that it replaces, whose request it may want.
      const isFetching = (): boolean =>
        !!live.source.getObservers?.().some((observer) => observer.getCurrentResult().isFetching)
      return () => (isFetching() ? void Promise.resolve().then(disconnect) : disconnect())
    })
  }
  if (inComponent && live.source.errorToThrow) {
    const throwIfFailed = throwToBoundary(() => live.source.errorToThrow?.())
    listeners.add(throwIfFailed)
    onMount(throwIfFailed)
  }
  if (live.serverRendered) onMount(() => live.endHydration())

  const subscribe = trackingSubscribe(
    () => live.result,
    (listener) => {
      listeners.add(listener)
      const disconnect = connectIfOwnerless()
      return () => (listeners.delete(listener), disconnect())
    },
  )
  return new Proxy(view.proxy, {
    get(fields, field) {
      if (field === 'subscribe') return subscribe
      if (!inComponent && !live.isConnected) live.sync()
      return fields[field]
    },
  })
}
