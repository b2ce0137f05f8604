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

export type UsePrefetchInfiniteQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = InfiniteQueryExecuteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> & {
  queryFn?: QueryFunction<TQueryFnData, TQueryKey, TPageParam>
}

export type AnyUseInfiniteQueryOptions = UseInfiniteQueryOptions<any, any, any, any, any>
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

export type UndefinedInitialDataInfiniteOptions<
  TQueryFnData,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = UseInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
  MaybeInitialData<InfiniteData<TQueryFnData, TPageParam>>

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
