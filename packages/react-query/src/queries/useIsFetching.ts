import type { QueryClient, QueryFilters } from '@freshet/query-core'
import { useQueryClient } from '../context/QueryClientProvider'
import { useStore } from '../useStore'

/**
 * Gives the number of matching queries that are fetching.
 *
 * @example
 * return useIsFetching() > 0 && <Spinner />
 */
export function useIsFetching(filters?: QueryFilters, queryClient?: QueryClient): number {
  const client = useQueryClient(queryClient)
  return useStore(client.getQueryCache(), () => client.isFetching(filters))
}
