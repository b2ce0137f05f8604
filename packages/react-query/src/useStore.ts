import { noop, notifyManager } from '@freshet/query-core'
import { areTimersFake, type ServerRendering } from '@freshet/query-core/internal'
import { useCallback, useContext, useSyncExternalStore } from './react'
import { ServerRenderingContext } from './context/serverRendering'

interface Store {
  subscribe(listener: () => void): () => void
  /** Asked once per batch, of a store that can tell whether its notifications came to anything. */
  needsRender?(): boolean
  /** True skips the batch. */
  isUrgent?(): boolean
}

/**
 * The one bridge to React: re-renders when `store` has notified and `read` gives a new value. The
 * notifications of one batch cause one read. A server's render and a hydrating one use `readServerRendered`.
 */
export function useStore<T>(
  store: Store | undefined,
  read: () => T,
  readServerRendered: (render: ServerRendering) => T = read,
  isOutdated: (serverRendered: T) => boolean = () => true,
): T {
  const render = useContext(ServerRenderingContext)
  const subscribe = useCallback(
    (onChange: () => void) => {
      let isQueued = false
      const deliver = (): void => {
        if (!isQueued) return
        isQueued = false
        if (store?.needsRender?.() !== false) onChange()
      }
      const enqueue = (): void => {
        if (store?.isUrgent?.()) return onChange()
        // A test may have cleared the timer that was to deliver it.
        if (isQueued && !areTimersFake()) return
        isQueued = true
        notifyManager.schedule(deliver)
      }
      return store?.subscribe(enqueue) ?? noop
    },
    [store],
  )
  let serverRendered: T | undefined
  // A needless render straight after hydration would cost the boundaries below their markup.
  const readLive = (): T =>
    serverRendered === undefined || isOutdated(serverRendered) ? read() : serverRendered
  return useSyncExternalStore(
    subscribe,
    readLive,
    () => (serverRendered ??= readServerRendered(render)),
  )
}
