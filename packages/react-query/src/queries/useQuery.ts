import {
  QueryObserver,
  type DefaultError,
  type QueryClient,
  type QueryKey,
} from '@freshet/query-core'
import { suspending } from './boundaries'
import type {
  AnyUseQueryOptions,
  DefinedInitialDataOptions,
  UndefinedInitialDataOptions,
  UseQueryOptions,
  UseSuspenseQueryOptions,
} from './queryOptions'
import type { DefinedUseQueryResult, UseQueryResult, UseSuspenseQueryResult } from './queryResult'
import { useQueryObserver } from './useQueryObserver'

/**
 * Gives a query's data and status, fetches when that is stale, and re-renders when a field that the
 * component read has changed.
 *
 * @example
 * const { data, error, isPending } = useQuery({ queryKey: ['tasks'], queryFn: fetchTasks })
 */
export function useQuery<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(
  options: DefinedInitialDataOptions<TQueryFnData, TError, TData, TQueryKey>,
  queryClient?: QueryClient,
): DefinedUseQueryResult<TData, TError>
// With no `select`, the data is what `queryFn` gives, whatever the result is assigned to. `NoInfer` on
// the result would say so too, but keeps `data` from narrowing.
export function useQuery<
  TQueryFnData = unknown,
  TError = DefaultError,
  TSelected extends never = never,
  TQueryKey extends QueryKey = QueryKey,
>(
  options: UndefinedInitialDataOptions<TQueryFnData, TError, TQueryFnData, TQueryKey> & {
    queryFn: unknown
    select?: NoInfer<TSelected> | undefined
  },
  queryClient?: QueryClient,
): UseQueryResult<TQueryFnData, TError>
export function useQuery<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(
  options: UndefinedInitialDataOptions<TQueryFnData, TError, TData, TQueryKey>,
  queryClient?: QueryClient,
): UseQueryResult<TData, TError>
export function useQuery<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(
  options: UseQueryOptions<TQueryFnData, TError, TData, TQueryKey>,
  queryClient?: QueryClient,
): UseQueryResult<TData, TError>
export function useQuery(options: AnyUseQueryOptions, queryClient?: QueryClient): unknown {
  return useQueryObserver(QueryObserver, options, queryClient)
}

/**
 * `useQuery` that suspends until there is data, and throws to an error boundary if there can be none.
 *
 * @example
 * const { data } = useSuspenseQuery({ queryKey: ['tasks'], queryFn: fetchTasks })
 */
export function useSuspenseQuery<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(
  options: UseSuspenseQueryOptions<TQueryFnData, TError, TData, TQueryKey>,
  queryClient?: QueryClient,
): UseSuspenseQueryResult<TData, TError> {
  return useQueryObserver(QueryObserver, suspending(options), queryClient)
}
