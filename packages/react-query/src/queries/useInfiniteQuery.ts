import {
  InfiniteQueryObserver,
  type DefaultError,
  type InfiniteData,
  type QueryClient,
  type QueryKey,
} from '@freshet/query-core'
import { suspending } from './boundaries'
import type {
  DefinedInitialDataInfiniteOptions,
  UndefinedInitialDataInfiniteOptions,
  UseInfiniteQueryOptions,
  UseSuspenseInfiniteQueryOptions,
} from './infiniteQueryOptions'
import type {
  DefinedUseInfiniteQueryResult,
  UseInfiniteQueryResult,
  UseSuspenseInfiniteQueryResult,
} from './queryResult'
import { useQueryObserver } from './useQueryObserver'

/**
 * `useQuery` for a list of pages that can grow at either end.
 *
 * @example
 * const { data, fetchNextPage } = useInfiniteQuery({
 *   queryKey: ['tasks'],
 *   queryFn: ({ pageParam }) => fetchTasks(pageParam),
 *   initialPageParam: 0,
 *   getNextPageParam: (page) => page.nextCursor,
 * })
 */
export function useInfiniteQuery<
  TQueryFnData,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
>(
  options: DefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
  queryClient?: QueryClient,
): DefinedUseInfiniteQueryResult<TData, TError>
export function useInfiniteQuery<
  TQueryFnData,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
>(
  options: UndefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
  queryClient?: QueryClient,
): UseInfiniteQueryResult<TData, TError>
export function useInfiniteQuery<
  TQueryFnData,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
>(
  options: UseInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
  queryClient?: QueryClient,
): UseInfiniteQueryResult<TData, TError>
export function useInfiniteQuery(options: object, queryClient?: QueryClient): unknown {
  return useQueryObserver(InfiniteQueryObserver, options, queryClient)
}

/** `useInfiniteQuery` that suspends until there is a first page. */
export function useSuspenseInfiniteQuery<
  TQueryFnData,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
>(
  options: UseSuspenseInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
  queryClient?: QueryClient,
): UseSuspenseInfiniteQueryResult<TData, TError> {
  return useQueryObserver(InfiniteQueryObserver, suspending(options), queryClient)
}
