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

export type CreateBaseQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>

export type CreateQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = QueryObserverOptions<TQueryFnData, TError, TData, TQueryFnData, TQueryKey>

export type UndefinedInitialDataOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = CreateQueryOptions<TQueryFnData, TError, TData, TQueryKey> & MaybeInitialData<TQueryFnData>

export type DefinedInitialDataOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = CreateQueryOptions<TQueryFnData, TError, TData, TQueryKey> & WithInitialData<TQueryFnData>

export type CreateInfiniteQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = InfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>

export type UndefinedInitialDataInfiniteOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = CreateInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
  MaybeInitialData<InfiniteData<TQueryFnData, TPageParam>>

export type DefinedInitialDataInfiniteOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = CreateInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
  WithInitialData<InfiniteData<TQueryFnData, TPageParam>>

export type CreateQueryResult<TData = unknown, TError = DefaultError> = Live<
  QueryObserverResult<TData, TError>
>

export type DefinedCreateQueryResult<TData = unknown, TError = DefaultError> = Live<
  DefinedQueryObserverResult<TData, TError>
>

export type CreateInfiniteQueryResult<TData = unknown, TError = DefaultError> = Live<
  InfiniteQueryObserverResult<TData, TError>
>

export type DefinedCreateInfiniteQueryResult<TData = unknown, TError = DefaultError> = Live<
  DefinedInfiniteQueryObserverResult<TData, TError>
>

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
