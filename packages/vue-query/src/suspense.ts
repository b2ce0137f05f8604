import { environmentManager, noop, type QueryObserverResult } from '@freshet/query-core'
import type { LiveResult } from '@freshet/query-core/internal'
import { getCurrentInstance, getCurrentScope, onScopeDispose, watch } from 'vue'
import { isServerRender } from './bridge'

/** What each component of a server's render is waiting for already. */
const serverLoads = /* @__PURE__ */ new WeakMap<object, Array<Promise<unknown>>>()

/** Makes a query's `suspense()`. On a client it waits for a disabled query to be enabled. */
export function createSuspense(
  live: LiveResult<unknown, QueryObserverResult>,
): () => Promise<QueryObserverResult> {
  // On a server only the component's earlier loads can enable a query: to wait longer would stall the page.
  const mayWait = !isServerRender() && !environmentManager.isServer()
  const scope = getCurrentScope()
  const owner = getCurrentInstance() ?? live
  const isReady = (): boolean => live.view.current.isEnabled && !live.inputs.isRestoring

  const ready = (): Promise<void> =>
    new Promise((resolve) => {
      const waitInScope = (): void => {
        const stop = watch(
          [isReady, () => live.view.current.fetchStatus],
          () => isReady() && (stop(), resolve()),
        )
        if (scope) onScopeDispose(resolve)
      }
      if (scope) scope.run(waitInScope)
      else waitInScope()
    })

  async function load(earlier: Array<Promise<unknown>>): Promise<QueryObserverResult> {
    live.sync()
    // The server's data is on screen already. If it is stale, it is refetched in the background.
    const isHydratingData =
      live.serverRendered?.isServer === false &&
      live.result.isSuccess &&
      !live.result.isPlaceholderData
    if (isHydratingData) return live.result
    live.serverRendered &&= { ...live.serverRendered, waits: true }
    if (mayWait && !isReady()) await ready()
    if (earlier.length && !isReady()) await Promise.allSettled(earlier).then(() => live.sync())
    // A failure is in the result.
    await live.source.load!()?.catch(noop)
    live.sync()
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
