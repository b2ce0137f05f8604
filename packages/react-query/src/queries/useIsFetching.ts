import type { QueryClient, QueryFilters } from '@freshet/query-core'
import { useClient } from '../context/QueryClientProvider'
import { useStore } from '../useStore'

/**
 * Gives the number of matching queries that are fetching.
 *
 * @example
 * return useIsFetching() > 0 && <Spinner />
 */
export function useIsFetching(filters?: QueryFilters, queryClient?: QueryClient): number {
  const client = useClient(queryClient)
  return useStore(
    client.getQueryCache(),
    () => client.isFetching(filters),
    () => 0,
  )
}
