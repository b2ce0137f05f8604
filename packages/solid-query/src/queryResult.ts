import { noop, type QueryClient, type QueryObserverResult } from '@freshet/query-core'
import type { SourceFactory, ViewShape } from '@freshet/query-core/internal'
import { untrack, type Accessor } from 'solid-js'
import { createLive, maySuspend } from './bridge'
import { createFailure } from './failure'
import { reconciledShape, reconcileOf, withReconciledData } from './reconcile'
import { createSuspender, type Suspender } from './suspender'
import { transferQuery } from './transfer'
import { OptionsTransition } from './transitions'
import { createSignal, isTracking } from './versions'

/** A query's result, in which reading `data` suspends during the first load, and throws a failure. */
export function createQueryResult(
  source: SourceFactory<object, QueryObserverResult>,
  options: Accessor<any>,
  queryClient: Accessor<QueryClient> | undefined,
): unknown {
  const transition = new OptionsTransition()
  const failure = createFailure()
  let load: { promise: Promise<unknown>; end: () => void; query: unknown } | undefined
  /** Made last, from the first result. */
  let suspender: Suspender | undefined = undefined
  let serverLoad: Promise<unknown> | undefined
  /** Whether a server will send the outcome of the load, which its markup must then show. */
  let isSending = false

  // What the server rendered is on the page already, and its hydration must not wait.
  const isLoading = (): boolean => live.result.isLoading && live.serverRendered?.isServer !== false

  function updateLoad(): void {
    // Another key is another load, which may belong to another transition.
    if (load?.query === (isLoading() ? live.source.getQuery!() : undefined)) return
    load?.end()
    load = isLoading() ? startLoad() : undefined
    suspender!.set(load?.promise)
  }
  function startLoad(): typeof load {
    let end!: () => void
    const promise = new Promise<void>((resolve) => (end = resolve))
    if (serverLoad) void serverLoad.then(() => (live.sync(live.inputs), end()))
    return { promise, end, query: live.source.getQuery!() }
  }

  const fields: ViewShape = {
    createSignal,
    onRead(field) {
      if (field === 'data' && isTracking()) failure.rethrow()
      const isRendering = isTracking() || live.serverRendered?.isServer
      const waits =
        field === 'data' || (isSending && typeof live.result[field as 'data'] !== 'function')
      if (waits && isRendering && maySuspend()) suspender!.read()
    },
    inner(field) {
      if (field !== 'data') return undefined
      const { client, options } = live.inputs
      return reconciledShape(reconcileOf(client, options))
    },
  }
  const live = createLive(
    withReconciledData(source),
    options,
    queryClient,
    { createSignal, inner: () => fields },
    {
      onResult: () => suspender && updateLoad(),
      ownFailure: failure,
      transition,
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
  if (isLoading()) load = startLoad()
  suspender = createSuspender(transition.createCell(load?.promise))
  return untrack(() => live.view.current)
}
