import type {
  DefaultError,
  InfiniteData,
  QueriesOptions,
  QueriesResults,
  QueryFilters,
  QueryKey,
  PaginationOptions,
  PaginationResult,
} from '@freshet/query-core'
import {
  infiniteQuerySource,
  isFetchingSource,
  queriesSource,
  querySource,
  paginationSource,
} from '@freshet/query-core/internal'
import {
  createLive,
  type ClientInput,
  type Input,
  type Live,
  type LiveList,
  type LiveValue,
} from './bridge'
import type {
  CreateInfiniteQueryOptions,
  CreateInfiniteQueryResult,
  CreateQueryOptions,
  CreateQueryResult,
  DefinedCreateInfiniteQueryResult,
  DefinedCreateQueryResult,
  DefinedInitialDataInfiniteOptions,
  DefinedInitialDataOptions,
} from './signatures'
import { asCurrent, asList, byField } from './views'

/**
 * Gives a query's data and status, as a reactive object that is also a store.
 *
 * @example
 * const task = createQuery(() => ({ queryKey: ['task', id], queryFn: () => fetchTask(id) }))
 * // {task.data?.title} or {$task.data?.title}
 */
export function createQuery<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(
  options: Input<DefinedInitialDataOptions<TQueryFnData, TError, TData, TQueryKey>>,
  queryClient?: ClientInput,
): DefinedCreateQueryResult<TData, TError>
export function createQuery<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(
  options: Input<CreateQueryOptions<TQueryFnData, TError, TData, TQueryKey>>,
  queryClient?: ClientInput,
): CreateQueryResult<TData, TError>
export function createQuery(options: unknown, queryClient?: ClientInput): unknown {
  return createLive(querySource, options, queryClient, byField)
}

/** `createQuery` for a list of pages that can grow at either end. */
export function createInfiniteQuery<
  TQueryFnData,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
>(
  options: Input<
    DefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>
  >,
  queryClient?: ClientInput,
): DefinedCreateInfiniteQueryResult<TData, TError>
export function createInfiniteQuery<
  TQueryFnData,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
>(
  options: Input<CreateInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>>,
  queryClient?: ClientInput,
): CreateInfiniteQueryResult<TData, TError>
export function createInfiniteQuery(options: unknown, queryClient?: ClientInput): unknown {
  return createLive(infiniteQuerySource, options, queryClient, byField)
}

interface Queries<T extends any[]> {
  queries: readonly [...QueriesOptions<T>]
}

interface Combining<T extends any[], TCombinedResult> {
  // A method, so that an app may call its parameter a list of `CreateQueryResult`.
  combine(results: QueriesResults<T>): TCombinedResult
}

/**
 * Runs a list of queries, whose length may change. If `combine` gives no object, read `current`.
 *
 * @example
 * const tasks = createQueries(() => ({ queries: ids.map(taskQuery) }))
 */
export function createQueries<T extends any[], TCombinedResult = QueriesResults<T>>(
  options: Input<Queries<T> & Combining<T, TCombinedResult>>,
  queryClient?: ClientInput,
): [TCombinedResult] extends [object] ? Live<TCombinedResult> : LiveValue<TCombinedResult>
export function createQueries<T extends any[]>(
  options: Input<Queries<T> & { combine?: undefined }>,
  queryClient?: ClientInput,
): LiveList<QueriesResults<T>>
export function createQueries<T extends any[], TCombinedResult = QueriesResults<T>>(
  options: Input<Queries<T> & Partial<Combining<T, TCombinedResult>>>,
  queryClient?: ClientInput,
): [TCombinedResult] extends [object] ? Live<TCombinedResult> : LiveValue<TCombinedResult>
export function createQueries(options: unknown, queryClient?: ClientInput): unknown {
  return createLive(queriesSource, options, queryClient, asList)
}

/** Gives the number of matching queries that are fetching. */
export function useIsFetching(
  filters?: Input<Omit<QueryFilters, 'fetchStatus'>>,
  queryClient?: ClientInput,
): LiveValue<number> {
  return createLive(isFetchingSource, filters, queryClient, asCurrent)
}

/**
 * Shows one of many numbered or cursor pages, and keeps it on screen while the next loads.
 *
 * @example
 * createPagination({ queryKey: ['tasks'], queryFn: ({ pageId }) => fetchTasks(pageId), getPageCount })
 */
export function createPagination<TPage, TError = DefaultError, TData = TPage, TPageParam = number>(
  options: Input<PaginationOptions<TPage, TError, TData, TPageParam>>,
  queryClient?: ClientInput,
): Live<PaginationResult<TData, TError>> {
  return createLive(paginationSource, options, queryClient, byField)
}
