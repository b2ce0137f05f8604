import type { InfiniteData, MutateOptions, RefetchOptions } from '@freshet/query-core'

/** Where a query is: idle, loading, failed or loaded. */
export type QueryStatus = 'idle' | 'loading' | 'error' | 'success'
/** Where a mutation is: not yet called, under way, or ended. */
export type MutationStatus = QueryStatus

/** The fields that the status decides, so that testing it or a flag narrows `data` and `error`. */
interface Phase<TStatus extends QueryStatus, TData, TError> {
  status: TStatus
  data: TData
  error: TError
  isIdle: TStatus extends 'idle' ? true : false
  isLoading: TStatus extends 'loading' ? true : false
  isError: TStatus extends 'error' ? true : false
  isSuccess: TStatus extends 'success' ? true : false
}

type AnyPhase<TData, TError> =
  | Phase<'idle', undefined, null>
  | Phase<'loading', undefined, null>
  | Phase<'error', TData | undefined, TError>
  | Phase<'success', TData, null>

interface QueryFields<TData, TError> {
  dataUpdatedAt: number
  errorUpdatedAt: number
  errorUpdateCount: number
  failureCount: number
  isFetched: boolean
  isFetchedAfterMount: boolean
  isFetching: boolean
  isLoadingError: boolean
  isPlaceholderData: boolean
  isPreviousData: boolean
  isRefetchError: boolean
  isRefetching: boolean
  isStale: boolean
  refetch: (options?: RefetchOptions) => Promise<QueryObserverResult<TData, TError>>
  /** Removes the query from the cache. */
  remove: () => void
}

/** The result of a query. */
export type QueryObserverResult<TData = unknown, TError = unknown> = QueryFields<TData, TError> &
  AnyPhase<TData, TError>

/** What `fetchNextPage` takes. */
export interface FetchNextPageOptions extends RefetchOptions {
  /** Used in place of what `getNextPageParam` or `getPreviousPageParam` gives. */
  pageParam?: unknown
}

interface PageFields<TData, TError> {
  fetchNextPage: (
    options?: FetchNextPageOptions,
  ) => Promise<InfiniteQueryObserverResult<TData, TError>>
  fetchPreviousPage: (
    options?: FetchNextPageOptions,
  ) => Promise<InfiniteQueryObserverResult<TData, TError>>
  hasNextPage?: boolean
  hasPreviousPage?: boolean
  isFetchingNextPage: boolean
  isFetchingPreviousPage: boolean
}

/** The result of an infinite query. */
export type InfiniteQueryObserverResult<TData = unknown, TError = unknown> = QueryObserverResult<
  InfiniteData<TData>,
  TError
> &
  PageFields<TData, TError>

/** The type of `mutate`. */
export type UseMutateFunction<
  TData = unknown,
  TError = unknown,
  TVariables = void,
  TContext = unknown,
> = (variables: TVariables, options?: MutateOptions<TData, TError, TVariables, TContext>) => void

/** The type of `mutateAsync`. */
export type UseMutateAsyncFunction<
  TData = unknown,
  TError = unknown,
  TVariables = void,
  TContext = unknown,
> = (...args: Parameters<UseMutateFunction<TData, TError, TVariables, TContext>>) => Promise<TData>

type MutationFields<TData, TError, TVariables, TContext> = AnyPhase<TData, TError> & {
  context: TContext | undefined
  variables: TVariables | undefined
  failureCount: number
  isPaused: boolean
  reset: () => void
}

/** The result of a mutation. */
export type MutationObserverResult<
  TData = unknown,
  TError = unknown,
  TVariables = void,
  TContext = unknown,
> = MutationFields<TData, TError, TVariables, TContext> & {
  mutate: UseMutateAsyncFunction<TData, TError, TVariables, TContext>
}

/** What `useMutation` gives. */
export type UseMutationResult<
  TData = unknown,
  TError = unknown,
  TVariables = unknown,
  TContext = unknown,
> = MutationFields<TData, TError, TVariables, TContext> & {
  mutate: UseMutateFunction<TData, TError, TVariables, TContext>
  mutateAsync: UseMutateAsyncFunction<TData, TError, TVariables, TContext>
}

/** What the cache holds for a query. */
export interface QueryState<TData = unknown, TError = unknown> {
  data: TData | undefined
  dataUpdateCount: number
  dataUpdatedAt: number
  error: TError | null
  errorUpdateCount: number
  errorUpdatedAt: number
  fetchFailureCount: number
  fetchMeta: unknown
  isFetching: boolean
  isInvalidated: boolean
  isPaused: boolean
  status: QueryStatus
}

export type {
  InfiniteQueryObserverResult as UseInfiniteQueryResult,
  QueryObserverResult as UseQueryResult,
}
