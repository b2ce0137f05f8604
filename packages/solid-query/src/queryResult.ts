import {
  noop,
  type QueryClient,
  type QueryObserverResult,
  type SourceFactory,
  type ViewShape,
} from '@freshet/query-core'
import { untrack, type Accessor } from 'solid-js'
import { createLive, maySuspend } from './bridge'
import type { SolidOptions } from './options'
import { createSignal, createSuspender, isTracking } from './versions'

/** Every object in the data gets a view of its own, and rows are followed by `rowKey`. */
function reconciling(rowKey: string): ViewShape {
  const shape: ViewShape = { createSignal, rowKey, inner: () => shape }
  return shape
}

/** A function as `reconcile` does the job of `structuralSharing`. */
function withReconciler(options: any): unknown {
  const { reconcile } = options
  return typeof reconcile === 'function' ? { ...options, structuralSharing: reconcile } : options
}

/** A query's result, in which reading `data` suspends until the first load has ended. */
export function createQueryResult(
  source: SourceFactory<object, QueryObserverResult>,
  options: Accessor<any>,
  queryClient: Accessor<QueryClient> | undefined,
): unknown {
  const loadChanged = createSignal()
  let load: { promise: Promise<unknown>; end: () => void } | undefined

  function updateLoad(): void {
    if (live.result.isLoading === !!load) return
    load?.end()
    load = load ? undefined : startLoad()
    loadChanged.fire()
  }
  function startLoad(): typeof load {
    let end!: () => void
    const promise = new Promise<void>((resolve) => (end = resolve))
    // On a server nothing is subscribed, so nothing else would fetch.
    if (!live.isConnected)
      void live.source.load!()
        ?.catch(noop)
        .then(() => (live.sync(), end()))
    return { promise, end }
  }

  const fields: ViewShape = {
    createSignal,
    onRead(field) {
      const isRendering = isTracking() || !live.isConnected
      if (field !== 'data' || !isRendering || !maySuspend()) return
      loadChanged.track()
      if (load) suspend()
    },
    inner(field) {
      if (field !== 'data') return undefined
      const { client, options } = live.inputs
      const { reconcile }: SolidOptions<any> = client.defaultQueryOptions(options) as object
      return typeof reconcile === 'string' ? reconciling(reconcile) : undefined
    },
  }
  let isCreated = false
  const getOptions = typeof options === 'function' ? () => withReconciler(options()) : options
  const live = createLive(
    source,
    getOptions,
    queryClient,
    { createSignal, inner: () => fields },
    () => isCreated && updateLoad(),
  )
  isCreated = true
  if (live.result.isLoading) load = startLoad()
  const suspend = createSuspender(() => (loadChanged.track(), load?.promise))
  return untrack(() => live.view.current)
}
