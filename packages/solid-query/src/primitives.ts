import type {
  DefaultError,
  DefinedInfiniteQueryObserverResult,
  DefinedQueryObserverResult,
  InfiniteData,
  InfiniteQueryObserverResult,
  Mutation,
  MutationFilters,
  MutationHookResult,
  MutationState,
  MutationStateOptions,
  MutationTypeFromResult,
  OutboxResult,
  QueriesOptions,
  QueriesResults,
  QueryFilters,
  QueryKey,
  QueryObserverResult,
  TypedMutationStateOptions,
  PaginationOptions,
  PaginationResult,
} from '@freshet/query-core'
import {
  infiniteQuerySource,
  isFetchingSource,
  isMutatingSource,
  keepingMutationSource,
  keepingOutboxSource,
  mutationStateSource,
  queriesSource,
  querySource,
  shapeOfDepth,
  type ViewShape,
  paginationSource,
} from '@freshet/query-core/internal'
import { untrack, type Accessor } from 'solid-js'
import { createLive, follow, type Client } from './bridge'
import { keep } from './keep'
import type {
  DefinedInitialDataInfiniteOptions,
  DefinedInitialDataOptions,
  SolidOptions,
  UseInfiniteQueryOptions,
  UseMutationOptions,
  UseQueryOptions,
} from './options'
import { createQueryResult } from './queryResult'
import { createSignal } from './versions'

/**
 * Gives a query's data and status, each field reactive by itself. Reading `data` during the first
 * load suspends.
 *
 * @example
 * const task = useQuery(() => ({ queryKey: ['task', id()], queryFn: () => fetchTask(id()) }))
 */
export function useQuery<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(
  options: DefinedInitialDataOptions<TQueryFnData, TError, TData, TQueryKey>,
  queryClient?: Client,
): DefinedQueryObserverResult<TData, TError>
export function useQuery<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>(
  options: UseQueryOptions<TQueryFnData, TError, TData, TQueryKey>,
  queryClient?: Client,
): QueryObserverResult<TData, TError>
export function useQuery(options: Accessor<unknown>, queryClient?: Client): unknown {
  return createQueryResult(querySource, options, queryClient)
}

/** `useQuery` for a list of pages that can grow at either end. */
export function useInfiniteQuery<
  TQueryFnData,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
>(
  options: DefinedInitialDataInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
  queryClient?: Client,
): DefinedInfiniteQueryObserverResult<TData, TError>
export function useInfiniteQuery<
  TQueryFnData,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
>(
  options: UseInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
  queryClient?: Client,
): InfiniteQueryObserverResult<TData, TError>
export function useInfiniteQuery(options: Accessor<unknown>, queryClient?: Client): unknown {
  return createQueryResult(infiniteQuerySource, options, queryClient)
}

/**
 * Shows one of many numbered or cursor pages, and keeps it on screen while the next loads.
 *
 * @example
 * usePagination(() => ({ queryKey: ['tasks'], queryFn: ({ pageId }) => fetchTasks(pageId), getPageCount }))
 */
export function usePagination<TPage, TError = DefaultError, TData = TPage, TPageParam = number>(
  options: Accessor<PaginationOptions<TPage, TError, TData, TPageParam> & SolidOptions<TData>>,
  queryClient?: Client,
): PaginationResult<TData, TError> {
  return createQueryResult(paginationSource, options, queryClient) as PaginationResult<
    TData,
    TError
  >
}

/**
 * Runs a list of queries, whose length may change. `combine` must give an object or an array.
 *
 * @example
 * const tasks = useQueries(() => ({ queries: ids().map(taskQuery) }))
 */
export function useQueries<T extends any[], TCombinedResult extends object = QueriesResults<T>>(
  options: Accessor<{
    queries: readonly [...QueriesOptions<T>]
    combine?: (results: QueriesResults<T>) => TCombinedResult
  }>,
  queryClient?: Client,
): TCombinedResult {
  const fields = shapeOfDepth(0, createSignal)
  // Each result of a plain list is an object that lasts, so the list can be destructured.
  const list: ViewShape = {
    createSignal,
    inner: () => (live.inputs.options.combine ? undefined : fields),
  }
  const live = createLive(queriesSource, options, queryClient, { createSignal, inner: () => list })
  return untrack(() => live.view.current as TCombinedResult)
}

/**
 * Gives a function that writes to the server, and the state of its latest call.
 *
 * @example
 * const save = useMutation(() => ({ mutationFn: saveTask }))
 */
export function useMutation<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
>(
  options: UseMutationOptions<TData, TError, TVariables, TOnMutateResult>,
  queryClient?: Client,
): MutationHookResult<TData, TError, TVariables, TOnMutateResult> {
  return untrack(follow(keepingMutationSource(keep), options, queryClient, 1))
}

/** Gives the number of matching queries that are fetching. */
export function useIsFetching(
  filters?: Accessor<Omit<QueryFilters, 'fetchStatus'>>,
  queryClient?: Client,
): Accessor<number> {
  return follow(isFetchingSource, filters, queryClient)
}

/** Gives the number of matching mutations that are pending. */
export function useIsMutating(
  filters?: Accessor<Omit<MutationFilters, 'status'>>,
  queryClient?: Client,
): Accessor<number> {
  return follow(isMutatingSource, filters, queryClient)
}

/** Gives the state of every matching mutation, wherever it was started. */
export function useMutationState<
  TData,
  TVariables,
  TOnMutateResult,
  TError = DefaultError,
  TResult = MutationState<TData, TError, TVariables, TOnMutateResult>,
>(
  options: Accessor<TypedMutationStateOptions<TData, TVariables, TOnMutateResult, TError, TResult>>,
  queryClient?: Client,
): Accessor<TResult[]>
export function useMutationState<
  TResult = MutationState,
  TMutation extends Mutation<any, any, any, any> = MutationTypeFromResult<TResult>,
>(
  options?: Accessor<MutationStateOptions<TResult, TMutation>>,
  queryClient?: Client,
): Accessor<TResult[]>
export function useMutationState(options?: Accessor<any>, queryClient?: Client): unknown {
  return follow(mutationStateSource, options, queryClient)
}

/**
 * Gives the durable writes that are pending, and the writes that have failed and are kept. Each field
 * is reactive by itself.
 *
 * @example
 * const outbox = useOutbox()
 * // <For each={outbox.failed}>{(write) => <button onClick={() => write.retry()} />}</For>
 */
export function useOutbox(queryClient?: Client): OutboxResult {
  return untrack(follow(keepingOutboxSource(keep), undefined, queryClient, 1))
}
