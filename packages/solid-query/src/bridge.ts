import type { QueryClient } from '@freshet/query-core'
import {
  LiveResult,
  ReactiveView,
  readInputs,
  shapeOfDepth,
  type HookInputs,
  type SourceFactory,
  type ViewShape,
} from '@freshet/query-core/internal'
import { onCleanup, type Accessor } from 'solid-js'
import { useClientAccessor, useIsRestoring } from './context'
import { createFailure, type Failure } from './failure'
import { deliver } from './delivery'
import { withQueryFunctionsIn } from './queryFunctions'
import { OptionsTransition } from './transitions'
import {
  afterMount,
  apply,
  createSignal,
  isHydrating,
  isServerRender,
  isVersion1,
  watch,
  watchAhead,
} from './versions'

/** Options may read another query's data, and must not suspend on it: they cope with `undefined`. */
let isReadingOptions = false

export const maySuspend = (): boolean => !isReadingOptions

interface Hooks<TResult> {
  /** Hears of each new result, and of each move to another query. */
  onResult?(): void
  /** Given by a caller that throws errors itself. Otherwise they go to the owner's boundary. */
  ownFailure?: Failure
  /** Given by a caller that keeps state of its own for both screens. */
  transition?: OptionsTransition
  /** Given for a result that suspends. It calls `start` once the server's data is in the cache. */
  serve?(live: LiveResult<any, TResult>, start: () => void): void
}

/** Solid may run a reader before the options, and it would see a new key with the old one's data. */
function beforeEachRead(shape: ViewShape, catchUp: () => void): ViewShape {
  return {
    ...shape,
    onRead: (field) => (catchUp(), shape.onRead?.(field)),
    inner(field) {
      const inner = shape.inner?.(field)
      return inner && field !== 'data' ? beforeEachRead(inner, catchUp) : inner
    },
  }
}

/** The remedy sits inside the `if` so that bundlers drop it. A page with no bundler has no `process`. */
function notAnAccessor(): TypeError {
  let message = 'In Solid, options come from a function'
  try {
    if (process.env.NODE_ENV !== 'production') message += '. Write () => ({ queryKey, queryFn }).'
  } catch {
    // Behave as in production.
  }
  return new TypeError(message)
}

/** Reading from `view` is tracked. */
type Live<TResult> = LiveResult<any, TResult> & { view: { readonly current: TResult } }

/** The one bridge to Solid: follows a source for as long as the current owner lasts. `shape` is that of `view`. */
export function createLive<TResult>(
  source: SourceFactory<any, TResult>,
  options: Accessor<unknown> | undefined,
  queryClient: Accessor<QueryClient> | undefined,
  shape: ViewShape,
  { onResult, ownFailure, serve, transition = new OptionsTransition() }: Hooks<TResult> = {},
): Live<TResult> {
  if (options && typeof options !== 'function') throw notAnAccessor()
  const getClient = useClientAccessor(queryClient)
  const isRestoring = useIsRestoring()
  const isServer = isServerRender()
  function getInputs(): HookInputs<unknown> {
    const wasReading = isReadingOptions
    // A server gets no second chance at options that it read too early.
    isReadingOptions = !isServer
    try {
      return readInputs({ client: getClient(), options: options?.(), isRestoring: isRestoring() })
    } finally {
      isReadingOptions = wasReading
    }
  }

  let live: Live<TResult> | undefined
  let view: ReactiveView
  let watched: HookInputs<unknown>
  let isDisposed = false
  onCleanup(() => (isDisposed = true))

  const serverRendered =
    isServer || isHydrating() ? { isServer, waits: isServer && !!serve } : undefined
  const failure = ownFailure ?? createFailure()
  const afterResult = (): void => {
    failure.set(live!.source.errorToThrow?.())
    onResult?.()
  }
  const showResult = (): void => {
    view.show({ current: live!.result })
    afterResult()
  }
  const deliveringSource: typeof source = (...args) => {
    const made = source(...args)
    return {
      ...made,
      subscribe: (listener) => made.subscribe(() => deliver(listener, transition)),
    }
  }
  function create(firstInputs?: HookInputs<unknown>): Live<TResult> {
    const made = new LiveResult(deliveringSource, {
      // A component that has gone may no longer read its props.
      getInputs: () => (isDisposed ? live!.inputs : getInputs()),
      firstInputs,
      apply,
      willConnect: true,
      serverRendered,
      onResult: showResult,
      // An action on the old screen takes that screen's options, so the new ones are set again.
      afterAction: () => transition.hasOptions && transition.run(() => live!.sync(watched)),
    })
    view = new ReactiveView(
      { current: made.result },
      beforeEachRead(shape, () => catchUp()),
      transition.createCell,
    )
    return Object.assign(made, { view: view.proxy })
  }

  function adopt(given: HookInputs<unknown>): void {
    const options = withQueryFunctionsIn(transition, given.options, () => watched.options)
    watched = { ...given, options }
    if (!live) {
      live = create(watched)
      return transition.noteCreation()
    }
    const { result } = live
    const query = live.source.getQuery?.()
    live.sync(watched)
    // The old screen has been given the new one's options, so it takes their result too.
    if (isVersion1() && transition.hasResult) showResult()
    const hasMoved = query !== live.source.getQuery?.()
    if (hasMoved) onResult?.()
    transition.noteOptions(hasMoved || result !== live.result)
  }

  const catchUp = watchAhead(() => {
    // Suspending here would hold back the server's whole page. Both sides make the watcher, as ids count it.
    if (isServer) return
    const inputs = getInputs()
    apply(() => adopt(inputs))
  })
  // If that threw, the owner has kept the error from the caller: this throws it again.
  live ??= create()
  if (live.serverRendered) followOnceHydrated(live, afterResult, serve)
  else {
    onCleanup(live.connect(live.inputs))
    // The first result may have failed already.
    apply(afterResult)
  }
  if (!ownFailure) watch(failure.rethrow)
  return live
}

function followOnceHydrated<TResult>(
  live: LiveResult<any, TResult>,
  afterResult: () => void,
  serve: Hooks<TResult>['serve'] = (_, start) => start(),
): void {
  let disconnect: (() => void) | undefined
  let isDisposed = false
  // The mount and the server's data, in either order.
  let awaited = 2
  function advance(): void {
    if (--awaited || isDisposed) return
    live.serverRendered = undefined
    disconnect = live.connect(live.inputs)
    apply(afterResult)
  }
  onCleanup(() => ((isDisposed = true), disconnect?.()))
  serve(live, advance)
  afterMount(advance)
}

export type Client = Accessor<QueryClient>

/** An accessor of the result, `depth` levels of which are reactive field by field. */
export function follow(
  source: SourceFactory<any, any>,
  options: Accessor<unknown> | undefined,
  client: Client | undefined,
  depth = 0,
): Accessor<any> {
  const { view } = createLive(source, options, client, shapeOfDepth(depth, createSignal))
  return () => view.current
}
