import { environmentManager, noop, type QueryObserverResult } from '@freshet/query-core'
import { getCurrentInstance, getCurrentScope, onScopeDispose, watch } from 'vue'
import { isServerRender, type Live } from './bridge'

/** What each component of a server's render is waiting for already. */
const serverLoads = /* @__PURE__ */ new WeakMap<object, Array<Promise<unknown>>>()

/** Makes a query's `suspense()`. On a client it waits for a disabled query to be enabled. */
export function createSuspense(
  live: Live<QueryObserverResult>,
): () => Promise<QueryObserverResult> {
  // On a server only the component's earlier loads can enable a query: to wait longer would stall the page.
  const mayWait = !isServerRender() && !environmentManager.isServer()
  const scope = getCurrentScope()
  const owner = getCurrentInstance() ?? live
  const isReady = (): boolean => live.read('isEnabled') && !live.inputs.isRestoring

  /** Waits until `isDone` holds after a change of the result, the scope ends, or `unless` settles. */
  const until = (isDone: () => boolean, unless?: Promise<unknown>): Promise<void> =>
    new Promise((resolve) => {
      const waitInScope = (): void => {
        const end = (): void => (stop(), resolve())
        const stop = watch(
          () => live.read(),
          () => isDone() && end(),
        )
        void unless?.then(end)
        if (scope) onScopeDispose(end)
      }
      if (!scope) waitInScope()
      else if (scope.active) scope.run(waitInScope)
      else resolve()
    })

  /** Waits for whichever query the hook is on by then. A failure is in the result. */
  async function loadInBrowser(): Promise<void> {
    let query: unknown
    while (query !== live.source.getQuery!()) {
      if (!isReady()) await until(isReady)
      if (!live.isConnected) return
      const { state } = (query = live.source.getQuery!())
      const { refetchOnMount } = live.source.getObservers!()[0]!.options
      const loading = live.source.load!()?.catch(noop) ?? Promise.resolve()
      // The app has said that the cached data will do to start with.
      if (refetchOnMount === false && state.data !== undefined && state.fetchStatus === 'idle')
        return
      const isOver = (): boolean => {
        const now = live.source.getQuery!()
        const { data, dataUpdateCount, fetchStatus, fetchFailureCount } = now.state
        const isHeldUp = fetchStatus === 'paused' || fetchFailureCount > state.fetchFailureCount
        // A write brings fresh data as well as the fetch does. Stale data beats a long wait.
        return (
          now !== query ||
          dataUpdateCount > state.dataUpdateCount ||
          (isHeldUp && data !== undefined)
        )
      }
      if (!isOver()) await until(isOver, loading)
      if (live.isConnected) live.sync()
    }
  }

  /** On a server, or once the scope has ended. */
  async function loadUnsubscribed(earlier: Array<Promise<unknown>>): Promise<void> {
    if (earlier.length && !isReady()) await Promise.allSettled(earlier).then(() => live.sync())
    await live.source.load!()?.catch(noop)
    live.sync()
  }

  async function load(earlier: Array<Promise<unknown>>): Promise<QueryObserverResult> {
    live.sync()
    // The server's data is on screen already. If it is stale, it is refetched in the background.
    const isHydratingData =
      live.serverRendered?.isServer === false &&
      live.result.isSuccess &&
      !live.result.isPlaceholderData
    if (isHydratingData) return live.result
    live.serverRendered &&= { ...live.serverRendered, waits: true }
    await (mayWait && live.isConnected ? loadInBrowser() : loadUnsubscribed(earlier))
    const failure = live.source.errorToThrow!()
    if (failure) throw failure.error
    return live.result
  }

  return () => {
    if (mayWait) return load([])
    const earlier = serverLoads.get(owner) ?? []
    const loading = load(earlier)
    serverLoads.set(owner, [...earlier, loading])
    return loading
  }
}
