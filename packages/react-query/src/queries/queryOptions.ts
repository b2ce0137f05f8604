import {
  queryOptions as declareQuery,
  type DefaultError,
  type MaybeInitialData,
  type OmitKeyof,
  type QueryExecuteOptions,
  type QueryFunction,
  type QueryKey,
  type QueryObserverOptions,
  type QueryOptionsHelper,
  type WithInitialData,
} from '@freshet/query-core'

export interface Subscription {
  /** With false, the hook reads the cache as it renders, but neither fetches nor updates. The default is true. */
  subscribed?: boolean
}

export interface UseBaseQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>
  extends QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>, Subscription {}

export interface UseQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> extends OmitKeyof<
  UseBaseQueryOptions<TQueryFnData, TError, TData, TQueryFnData, TQueryKey>,
  'suspense'
> {}

/** A suspense hook always has data, so it takes nothing that could leave it without. */
export interface UseSuspenseQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> extends OmitKeyof<
  UnusedSkipTokenOptions<TQueryFnData, TError, TData, TQueryKey>,
  'enabled' | 'throwOnError' | 'placeholderData'
> {}

export interface UsePrefetchQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> extends QueryExecuteOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey> {
  queryFn?: QueryFunction<TQueryFnData, TQueryKey>
}

export type AnyUseBaseQueryOptions = UseBaseQueryOptions<any, any, any, any, any>
export type AnyUseQueryOptions = UseQueryOptions<any, any, any, any>
export type AnyUseSuspenseQueryOptions = UseSuspenseQueryOptions<any, any, any, any>

/** Options whose `queryFn` is not `skipToken`. */
export interface UnusedSkipTokenOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> extends UseQueryOptions<TQueryFnData, TError, TData, TQueryKey> {
  queryFn?: QueryFunction<TQueryFnData, TQueryKey>
}

export type UndefinedInitialDataOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = UseQueryOptions<TQueryFnData, TError, TData, TQueryKey> & MaybeInitialData<TQueryFnData>

export type DefinedInitialDataOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = UnusedSkipTokenOptions<TQueryFnData, TError, TData, TQueryKey> & WithInitialData<TQueryFnData>

/** Declares a query once, for hooks and the client alike, with a key whose type knows the data. */
export const queryOptions: QueryOptionsHelper<Subscription> = declareQuery as never
