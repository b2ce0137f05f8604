import {
  infiniteQueryOptions as declareInfiniteQuery,
  type DefaultError,
  type InfiniteData,
  type InfiniteQueryExecuteOptions,
  type InfiniteQueryObserverOptions,
  type InfiniteQueryOptionsHelper,
  type MaybeInitialData,
  type OmitKeyof,
  type QueryFunction,
  type QueryKey,
  type WithInitialData,
} from '@freshet/query-core'
import type { Subscription } from './queryOptions'

/** What `useInfiniteQuery` takes. */
export interface UseInfiniteQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
>
  extends
    OmitKeyof<
      InfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
      'suspense'
    >,
    Subscription {}

/** What `useSuspenseInfiniteQuery` takes. */
export interface UseSuspenseInfiniteQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> extends OmitKeyof<
  UnusedSkipTokenInfiniteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
  'enabled' | 'throwOnError' | 'placeholderData'
> {}

/** What `usePrefetchInfiniteQuery` takes. */
export type UsePrefetchInfiniteQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = InfiniteQueryExecuteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> & {
  queryFn?: QueryFunction<TQueryFnData, TQueryKey, TPageParam>
}

/** `UseInfiniteQueryOptions` for any data, error and key. */
export type AnyUseInfiniteQueryOptions = UseInfiniteQueryOptions<any, any, any, any, any>
/** `UseSuspenseInfiniteQueryOptions` for any data, error and key. */
export type AnyUseSuspenseInfiniteQueryOptions = UseSuspenseInfiniteQueryOptions<
  any,
  any,
  any,
  any,
  any
>

/** Options whose `queryFn` is not `skipToken`. */
export interface UnusedSkipTokenInfiniteOptions<
  TQueryFnData,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> extends UseInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> {
  queryFn?: QueryFunction<TQueryFnData, TQueryKey, TPageParam>
}

/** An infinite query's options that may leave it without data at first. */
export type UndefinedInitialDataInfiniteOptions<
  TQueryFnData,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = UseInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
  MaybeInitialData<InfiniteData<TQueryFnData, TPageParam>>

/** An infinite query's options that give it data from the start. */
export type DefinedInitialDataInfiniteOptions<
  TQueryFnData,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = UseInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
  WithInitialData<InfiniteData<TQueryFnData, TPageParam>>

/** `queryOptions`, for an infinite query. */
export const infiniteQueryOptions: InfiniteQueryOptionsHelper<Subscription> =
  declareInfiniteQuery as never
