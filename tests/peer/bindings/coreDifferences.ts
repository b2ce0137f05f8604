import type { QueryClient } from '@freshet/query-core'
import type { Action } from './programs'

/** Whether an action would go where the core differs on purpose, in every framework. */
export function wouldDifferInCore(action: Action, client: QueryClient): boolean {
  const cache = client.getQueryCache()
  switch (action.kind) {
    case 'invalidate':
      // An invalidation while a request is under way.
      return cache.findAll(action.filters).some(({ state }) => state.fetchStatus !== 'idle')
    case 'resetQueries':
      // The peer never collects an unobserved query once it has been reset.
      return cache.findAll(action.filters).some(({ observers }) => !observers.length)
    case 'fetchNextPage':
      // A page that races a refetch, or lands on invalidated pages.
      return cache
        .findAll({ queryKey: ['pages'] })
        .some(({ state }) => state.isInvalidated || state.fetchStatus !== 'idle')
    default:
      return false
  }
}
