import { noop, notifyManager } from '@freshet/query-core'
import { useCallback, useSyncExternalStore } from 'react'

interface Store {
  subscribe(listener: () => void): () => void
  /** Asked once per batch, of a store that can tell whether its notifications came to anything. */
  needsRender?(): boolean
  /** True skips the batch. */
  isUrgent?(): boolean
}

/**
 * The one bridge to React: re-renders when `store` has notified and `read` gives a new value. The
 * notifications of one batch cause one read.
 */
export function useStore<T>(store: Store | undefined, read: () => T): T {
  const subscribe = useCallback(
    (onChange: () => void) => {
      let isQueued = false
      const deliver = (): void => {
        isQueued = false
        if (store?.needsRender?.() !== false) onChange()
      }
      const enqueue = (): void => {
        if (store?.isUrgent?.()) return onChange()
        if (isQueued) return
        isQueued = true
        notifyManager.schedule(deliver)
      }
      return store?.subscribe(enqueue) ?? noop
    },
    [store],
  )
  return useSyncExternalStore(subscribe, read, read)
}
