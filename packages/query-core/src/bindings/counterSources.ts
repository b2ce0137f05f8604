import type { QueryClient } from '../client/queryClient'
import type { MutationFilters } from '../mutation/filters'
import type { QueryFilters } from '../query/filters'
import type { Source } from './source'

/** For bindings: how many matching queries are fetching. */
export function isFetchingSource(
  client: QueryClient,
  filters: QueryFilters | undefined,
): Source<QueryFilters | undefined, number> {
  return {
    subscribe: (listener) =>
      client
        .getQueryCache()
        .subscribe(({ type }) => type === 'observerResultsUpdated' || listener()),
    setOptions: (next) => void (filters = next),
    getCurrentResult: () => client.isFetching(filters),
    getServerRenderedResult: () => 0,
  }
}

/** For bindings: how many matching mutations are pending. */
export function isMutatingSource(
  client: QueryClient,
  filters: MutationFilters | undefined,
): Source<MutationFilters | undefined, number> {
  return {
    subscribe: client.getMutationCache().subscribe,
    setOptions: (next) => void (filters = next),
    getCurrentResult: () => client.isMutating(filters),
    getServerRenderedResult: () => 0,
  }
}
