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

/** The option by which a hook reads the cache without following it. */
export interface Subscription {
  /** With false, the hook reads the cache as it renders, but neither fetches nor updates. The default is true. */
  subscribed?: boolean
}

/** The options that all hooks for one query share. */
export interface UseBaseQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
>
  extends QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>, Subscription {}

/** What `useQuery` takes. */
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

/** What `usePrefetchQuery` takes. */
export interface UsePrefetchQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> extends QueryExecuteOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey> {
  queryFn?: QueryFunction<TQueryFnData, TQueryKey>
}

/** `UseBaseQueryOptions` for any data, error and key. */
export type AnyUseBaseQueryOptions = UseBaseQueryOptions<any, any, any, any, any>
/** `UseQueryOptions` for any data, error and key. */
export type AnyUseQueryOptions = UseQueryOptions<any, any, any, any>
/** `UseSuspenseQueryOptions` for any data, error and key. */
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

/** A query's options that may leave it without data at first. */
export type UndefinedInitialDataOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = UseQueryOptions<TQueryFnData, TError, TData, TQueryKey> & MaybeInitialData<TQueryFnData>

/** A query's options that give it data from the start. */
export type DefinedInitialDataOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = UnusedSkipTokenOptions<TQueryFnData, TError, TData, TQueryKey> & WithInitialData<TQueryFnData>

/** Declares a query once, for hooks and the client alike, with a key whose type knows the data. */
export const queryOptions: QueryOptionsHelper<Subscription> = declareQuery as never
