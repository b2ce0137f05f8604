import type { MutationFunction } from '@freshet/query-core'
import * as current from '../client'
import { toMutationOptions } from './observers'
import type {
  MutationFilters,
  MutationKey,
  QueryFilters,
  QueryFunction,
  QueryKey,
  UseInfiniteQueryOptions,
  UseMutationOptions,
  UseQueryOptions,
} from './options'
import { asVersion3, type QueryClient } from './queryClient'
import {
  TranslatingInfiniteObserver,
  TranslatingObserver,
  TranslatingQueriesObserver,
} from './queryObservers'
import type { UseInfiniteQueryResult, UseMutationResult, UseQueryResult } from './results'
import { readFilters, readMutationFilters, readOptions, toOptions } from './translateArguments'
import { toMutationResult } from './translateResults'

/** The provider's client, with version 3's methods whichever entry made it. */
export function useQueryClient(): QueryClient {
  return asVersion3(current.useQueryClient())
}

/**
 * Version 3's `useQuery`.
 *
 * @example
 * useQuery('tasks', fetchTasks, { cacheTime: 60_000 })
 */
export function useQuery<
  TQueryFnData = unknown,
  TError = unknown,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(options: UseQueryOptions<TQueryFnData, TError, TData, TQueryKey>): UseQueryResult<TData, TError>
export function useQuery<
  TQueryFnData = unknown,
  TError = unknown,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(
  queryKey: TQueryKey,
  options?: UseQueryOptions<TQueryFnData, TError, TData, TQueryKey>,
): UseQueryResult<TData, TError>
export function useQuery<
  TQueryFnData = unknown,
  TError = unknown,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(
  queryKey: TQueryKey,
  queryFn: QueryFunction<TQueryFnData, TQueryKey>,
  options?: UseQueryOptions<TQueryFnData, TError, TData, TQueryKey>,
): UseQueryResult<TData, TError>
export function useQuery(...args: unknown[]): unknown {
  return current.useQueryObserver(TranslatingObserver, readOptions('query', args), undefined)
}

/** Version 3's `useInfiniteQuery`, whose first page has no parameter. */
export function useInfiniteQuery<
  TQueryFnData = unknown,
  TError = unknown,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(
  options: UseInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryFnData, TQueryKey>,
): UseInfiniteQueryResult<TData, TError>
export function useInfiniteQuery<
  TQueryFnData = unknown,
  TError = unknown,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(
  queryKey: TQueryKey,
  options?: UseInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryFnData, TQueryKey>,
): UseInfiniteQueryResult<TData, TError>
export function useInfiniteQuery<
  TQueryFnData = unknown,
  TError = unknown,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(
  queryKey: TQueryKey,
  queryFn: QueryFunction<TQueryFnData, TQueryKey>,
  options?: UseInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryFnData, TQueryKey>,
): UseInfiniteQueryResult<TData, TError>
export function useInfiniteQuery(...args: unknown[]): unknown {
  return current.useQueryObserver(
    TranslatingInfiniteObserver,
    readOptions('query', args),
    undefined,
  )
}

type DataOf<TOptions> = TOptions extends { select: (data: any) => infer TData }
  ? TData
  : TOptions extends { queryFn?: (context: any) => infer TResult }
    ? Awaited<TResult>
    : unknown

/** Version 3's `useQueries`, which takes a bare array. */
export function useQueries<T extends Array<UseQueryOptions<any, any, any, any>>>(
  queries: readonly [...T],
): { [I in keyof T]: UseQueryResult<DataOf<T[I]>> } {
  const list = queries.map((options) => toOptions(options))
  return current.useQueryList<any>(list, {}, undefined, TranslatingQueriesObserver)
}

/** Version 3's `useMutation`. */
export function useMutation<
  TData = unknown,
  TError = unknown,
  TVariables = void,
  TContext = unknown,
>(
  options: UseMutationOptions<TData, TError, TVariables, TContext>,
): UseMutationResult<TData, TError, TVariables, TContext>
export function useMutation<
  TData = unknown,
  TError = unknown,
  TVariables = void,
  TContext = unknown,
>(
  mutationFn: MutationFunction<TData, TVariables>,
  options?: UseMutationOptions<TData, TError, TVariables, TContext>,
): UseMutationResult<TData, TError, TVariables, TContext>
export function useMutation<
  TData = unknown,
  TError = unknown,
  TVariables = void,
  TContext = unknown,
>(
  mutationKey: MutationKey,
  options?: UseMutationOptions<TData, TError, TVariables, TContext>,
): UseMutationResult<TData, TError, TVariables, TContext>
export function useMutation<
  TData = unknown,
  TError = unknown,
  TVariables = void,
  TContext = unknown,
>(
  mutationKey: MutationKey,
  mutationFn?: MutationFunction<TData, TVariables>,
  options?: UseMutationOptions<TData, TError, TVariables, TContext>,
): UseMutationResult<TData, TError, TVariables, TContext>
export function useMutation(...args: unknown[]): unknown {
  const options = toMutationOptions(current.useQueryClient(), readOptions('mutation', args))
  return toMutationResult(current.useMutation(options))
}

/** The number of matching queries that are fetching. */
export function useIsFetching(filters?: QueryFilters): number
export function useIsFetching(queryKey?: QueryKey, filters?: QueryFilters): number
export function useIsFetching(...args: unknown[]): number {
  return current.useIsFetching(args[0] ? readFilters(args)[0] : undefined)
}

/** The number of matching mutations that are pending. */
export function useIsMutating(filters?: MutationFilters): number
export function useIsMutating(mutationKey?: MutationKey, filters?: MutationFilters): number
export function useIsMutating(...args: unknown[]): number {
  return current.useIsMutating(args[0] ? readMutationFilters(args) : undefined)
}
