import {
  environmentManager,
  noop,
  type LiveResult,
  type QueryObserverResult,
} from '@freshet/query-core'
import { onScopeDispose, getCurrentScope, watch } from 'vue'
import { isServerRender } from './bridge'

/** Makes a query's `suspense()`. On a client it waits for a disabled query to be enabled. */
export function createSuspense(
  live: LiveResult<unknown, QueryObserverResult>,
): () => Promise<QueryObserverResult> {
  // Nothing can enable a query during a server render, so waiting would stall the page.
  const mayWait = !isServerRender() && !environmentManager.isServer()
  const scope = getCurrentScope()
  const isReady = (): boolean => live.view.current.isEnabled && !live.inputs.isRestoring

  const ready = (): Promise<void> =>
    new Promise((resolve) => {
      const waitInScope = (): void => {
        const stop = watch(
          [isReady, () => live.view.current.fetchStatus],
          () => isReady() && (stop(), resolve()),
        )
        onScopeDispose(resolve, true)
      }
      if (scope) scope.run(waitInScope)
      else waitInScope()
    })

  return async () => {
    live.sync()
    if (mayWait && !isReady()) await ready()
    // A failure is in the result.
    await live.source.load!()?.catch(noop)
    live.sync()
    const failure = live.source.errorToThrow!()
    if (failure) throw failure.error
    return live.result
  }
}
