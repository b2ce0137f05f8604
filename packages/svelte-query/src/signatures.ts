import type {
  DefaultError,
  DefinedInfiniteQueryObserverResult,
  DefinedQueryObserverResult,
  InfiniteData,
  InfiniteQueryObserverOptions,
  InfiniteQueryObserverResult,
  MaybeInitialData,
  MutationHookResult,
  QueryKey,
  QueryObserverOptions,
  QueryObserverResult,
  WithInitialData,
} from '@freshet/query-core'
import type { Live } from './bridge'

/** The options that all functions for one query share. */
export type CreateBaseQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>

/** What `createQuery` takes. */
export type CreateQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = QueryObserverOptions<TQueryFnData, TError, TData, TQueryFnData, TQueryKey>

/** A query's options that may leave it without data at first. */
export type UndefinedInitialDataOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = CreateQueryOptions<TQueryFnData, TError, TData, TQueryKey> & MaybeInitialData<TQueryFnData>

/** A query's options that give it data from the start. */
export type DefinedInitialDataOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = CreateQueryOptions<TQueryFnData, TError, TData, TQueryKey> & WithInitialData<TQueryFnData>

/** What `createInfiniteQuery` takes. */
export type CreateInfiniteQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = InfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>

/** An infinite query's options that may leave it without data at first. */
export type UndefinedInitialDataInfiniteOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = CreateInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
  MaybeInitialData<InfiniteData<TQueryFnData, TPageParam>>

/** An infinite query's options that give it data from the start. */
export type DefinedInitialDataInfiniteOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = CreateInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
  WithInitialData<InfiniteData<TQueryFnData, TPageParam>>

/** What `createQuery` gives. */
export type CreateQueryResult<TData = unknown, TError = DefaultError> = Live<
  QueryObserverResult<TData, TError>
>

/** What `createQuery` gives for a query with `initialData`. */
export type DefinedCreateQueryResult<TData = unknown, TError = DefaultError> = Live<
  DefinedQueryObserverResult<TData, TError>
>

/** What `createInfiniteQuery` gives. */
export type CreateInfiniteQueryResult<TData = unknown, TError = DefaultError> = Live<
  InfiniteQueryObserverResult<TData, TError>
>

/** What `createInfiniteQuery` gives for a query with `initialData`. */
export type DefinedCreateInfiniteQueryResult<TData = unknown, TError = DefaultError> = Live<
  DefinedInfiniteQueryObserverResult<TData, TError>
>

/** What `createMutation` gives. */
export type CreateMutationResult<
  TData = unknown,
  TError = DefaultError,
  TVariables = unknown,
  TOnMutateResult = unknown,
> = Live<MutationHookResult<TData, TError, TVariables, TOnMutateResult>>

export type {
  CreateMutationResult as CreateBaseMutationResult,
  CreateQueryResult as CreateBaseQueryResult,
  DefinedCreateQueryResult as DefinedCreateBaseQueryResult,
}
export type {
  MutateFunction as CreateMutateAsyncFunction,
  MutationObserverOptions as CreateMutationOptions,
  StartMutation as CreateMutateFunction,
} from '@freshet/query-core'
