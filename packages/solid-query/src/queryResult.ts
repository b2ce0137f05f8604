import { noop, type QueryClient, type QueryObserverResult } from '@freshet/query-core'
import type { SourceFactory, ViewShape } from '@freshet/query-core/internal'
import { untrack, type Accessor } from 'solid-js'
import { createLive, maySuspend } from './bridge'
import { createFailure } from './failure'
import type { SolidOptions } from './options'
import { transferQuery } from './transfer'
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

/** A query's result, in which reading `data` suspends during the first load, and throws a failure. */
export function createQueryResult(
  source: SourceFactory<object, QueryObserverResult>,
  options: Accessor<any>,
  queryClient: Accessor<QueryClient> | undefined,
): unknown {
  const loadChanged = createSignal()
  const failure = createFailure()
  let load: { promise: Promise<unknown>; end: () => void } | undefined
  let serverLoad: Promise<unknown> | undefined
  /** Whether a server will send the outcome of the load, which its markup must then show. */
  let isSending = false

  // What the server rendered is on the page already, and its hydration must not wait.
  const isLoading = (): boolean => live.result.isLoading && live.serverRendered?.isServer !== false

  function updateLoad(): void {
    if (isLoading() === !!load) return
    load?.end()
    load = load ? undefined : startLoad()
    loadChanged.fire()
  }
  function startLoad(): typeof load {
    let end!: () => void
    const promise = new Promise<void>((resolve) => (end = resolve))
    if (serverLoad) void serverLoad.then(() => (live.sync(live.inputs), end()))
    return { promise, end }
  }

  const fields: ViewShape = {
    createSignal,
    onRead(field) {
      if (field === 'data' && isTracking()) failure.rethrow()
      const isRendering = isTracking() || live.serverRendered?.isServer
      const waits =
        field === 'data' || (isSending && typeof live.result[field as 'data'] !== 'function')
      if (!waits || !isRendering || !maySuspend()) return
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
    {
      onResult: () => isCreated && updateLoad(),
      ownFailure: failure,
      serve(live, start) {
        // On a server nothing is subscribed, so nothing else would fetch.
        if (live.serverRendered!.isServer && live.result.isLoading)
          serverLoad = live.source.load!()?.catch(noop)
        const sending = transferQuery(live, serverLoad, start)
        isSending = !!sending
        if (serverLoad && sending) serverLoad = sending
      },
    },
  )
  isCreated = true
  if (isLoading()) load = startLoad()
  const suspend = createSuspender(() => (loadChanged.track(), load?.promise))
  return untrack(() => live.view.current)
}
