import {
  noop,
  type DefaultError,
  type InfiniteData,
  type QueryClient,
  type QueryKey,
} from '@freshet/query-core'
import { useClient } from '../context/QueryClientProvider'
import type { UsePrefetchInfiniteQueryOptions } from './infiniteQueryOptions'
import type { UsePrefetchQueryOptions } from './queryOptions'

/**
 * Starts a fetch during render if the cache lacks the query, ahead of a component that will suspend
 * on it. It causes no render.
 *
 * @example
 * usePrefetchQuery(commentsQuery(id))
 */
export function usePrefetchQuery<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(
  options: UsePrefetchQueryOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>,
  queryClient?: QueryClient,
): void {
  const client = useClient(queryClient)
  if (!client.getQueryState(options.queryKey)) client.query(options).catch(noop)
}

/** `usePrefetchQuery`, for an infinite query. */
export function usePrefetchInfiniteQuery<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
>(
  options: UsePrefetchInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
  queryClient?: QueryClient,
): void {
  const client = useClient(queryClient)
  if (!client.getQueryState(options.queryKey)) client.infiniteQuery(options).catch(noop)
}
