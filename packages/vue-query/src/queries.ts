import {
  noop,
  skipToken,
  type DefaultError,
  type InfiniteData,
  type QueryClient,
  type QueryFilters,
  type QueryKey,
} from '@freshet/query-core'
import {
  infiniteQuerySource,
  isFetchingSource,
  queriesSource,
  querySource,
  paginationSource,
} from '@freshet/query-core/internal'
import {
  queuePostFlushCb,
  reactive,
  shallowReadonly,
  toValue,
  watchEffect,
  type MaybeRefOrGetter,
  type Ref,
} from 'vue'
import { toFieldRefs, toResultRef, useSource, type ShallowOption } from './bridge'
import type {
  DefinedInitialDataInfiniteOptions,
  DefinedInitialQueryOptions,
  UseInfiniteQueryOptions,
  UsePaginationOptions,
  UsePrefetchInfiniteQueryOptions,
  UsePrefetchQueryOptions,
  UseQueryOptions,
} from './options'
import { useQueryClient } from './plugin'
import type { UseQueriesOptions, UseQueriesResults } from './queryList'
import type {
  UseInfiniteQueryDefinedReturnType,
  UseInfiniteQueryReturnType,
  UsePaginationReturnType,
  UseQueryDefinedReturnType,
  UseQueryReturnType,
} from './results'
import { createSuspense } from './suspense'
import { unwrap, type MaybeRefDeep } from './unwrap'

type OrGetter<T> = T | (() => T)

function useQuerySource(
  source: typeof querySource,
  options: unknown,
  queryClient?: QueryClient,
): any {
  const live = useSource(source, options, queryClient)
  const refs = toFieldRefs(live, 'queries')
  refs.suspense = createSuspense(live)
  // Made on first use, as proxies are slow to make and to collect.
  let state: unknown
  return Object.defineProperty(refs, 'state', {
    get: () => (state ??= shallowReadonly(reactive(toFieldRefs(live, 'queries')))),
    enumerable: true,
    configurable: true,
  })
}

/**
 * Gives a query's data and status as read-only refs, and follows the refs in its options.
 *
 * @example
 * const { data, error } = useQuery({ queryKey: ['task', id], queryFn: () => fetchTask(id.value) })
 */
export function useQuery<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(
  options: MaybeRefOrGetter<DefinedInitialQueryOptions<TQueryFnData, TError, TData, TQueryKey>>,
  queryClient?: QueryClient,
): UseQueryDefinedReturnType<TData, TError>
export function useQuery<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(
  options: OrGetter<UseQueryOptions<TQueryFnData, TError, TData, TQueryFnData, TQueryKey>>,
  queryClient?: QueryClient,
): UseQueryReturnType<TData, TError>
export function useQuery(options: unknown, queryClient?: QueryClient): unknown {
  return useQuerySource(querySource, options, queryClient)
}

/** `useQuery` for a list of pages that can grow at either end. */
export function useInfiniteQuery<
  TQueryFnData,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
>(
  options: MaybeRefOrGetter<
    DefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>
  >,
  queryClient?: QueryClient,
): UseInfiniteQueryDefinedReturnType<TData, TError>
export function useInfiniteQuery<
  TQueryFnData,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
>(
  options: OrGetter<UseInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>>,
  queryClient?: QueryClient,
): UseInfiniteQueryReturnType<TData, TError>
export function useInfiniteQuery(options: unknown, queryClient?: QueryClient): unknown {
  return useQuerySource(infiniteQuerySource, options, queryClient)
}

/**
 * Shows one of many numbered or cursor pages, and keeps it on screen while the next loads.
 *
 * @example
 * usePagination({ queryKey: ['tasks'], queryFn: ({ pageId }) => fetchTasks(pageId), getPageCount })
 */
export function usePagination<TPage, TError = DefaultError, TData = TPage, TPageParam = number>(
  options: MaybeRefOrGetter<UsePaginationOptions<TPage, TError, TData, TPageParam>>,
  queryClient?: QueryClient,
): UsePaginationReturnType<TData, TError> {
  const refs = useQuerySource(paginationSource, options, queryClient)
  return { ...refs, hasPage: (pageId: number) => refs.hasPage.value(pageId) }
}

/** Asks Vue for an update at once, as one query does, so that an invalidation waits for an unmount. */
const listSource: typeof queriesSource = (client, options, mode) =>
  queriesSource(client, options, mode, () => queuePostFlushCb(() => {}))

/**
 * Runs a list of queries, whose length may change, and gives one ref of their results.
 *
 * @example
 * const results = useQueries({ queries: () => ids.value.map(taskQuery) })
 */
export function useQueries<T extends any[], TCombinedResult = UseQueriesResults<T>>(
  options: ShallowOption & {
    queries: MaybeRefOrGetter<readonly [...UseQueriesOptions<T>]>
    combine?: (results: UseQueriesResults<T>) => TCombinedResult
  },
  queryClient?: QueryClient,
): Readonly<Ref<TCombinedResult>> {
  function withGettersCalled(): object {
    const { queries, ...rest } = unwrap(toValue(options))
    return { ...rest, queries: toValue(queries)?.map(toValue) }
  }
  return toResultRef(useSource(listSource, withGettersCalled, queryClient))
}

/** Which queries `useIsFetching` counts. */
export type UseIsFetchingFilters = OrGetter<MaybeRefDeep<Omit<QueryFilters, 'fetchStatus'>>>

/** Gives the number of matching queries that are fetching. */
export function useIsFetching(
  filters?: UseIsFetchingFilters,
  queryClient?: QueryClient,
): Readonly<Ref<number>> {
  return toResultRef(useSource(isFetchingSource, filters, queryClient))
}

function usePrefetch(
  method: 'query' | 'infiniteQuery',
  options: unknown,
  client: QueryClient = useQueryClient(),
): void {
  watchEffect(() => {
    const plain = unwrap(toValue(options))
    if (plain.queryFn !== skipToken && !client.getQueryState(plain.queryKey))
      (client[method] as (options: unknown) => Promise<unknown>)(plain).catch(noop)
  })
}

/** Starts a fetch if the cache lacks the query, now and whenever its key changes. `skipToken` holds it back. */
export function usePrefetchQuery<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(
  options: MaybeRefOrGetter<
    UsePrefetchQueryOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>
  >,
  queryClient?: QueryClient,
): void {
  usePrefetch('query', options, queryClient)
}

/** `usePrefetchQuery`, for an infinite query. */
export function usePrefetchInfiniteQuery<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
>(
  options: MaybeRefOrGetter<
    UsePrefetchInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>
  >,
  queryClient?: QueryClient,
): void {
  usePrefetch('infiniteQuery', options, queryClient)
}
