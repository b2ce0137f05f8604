import type {
  CancelOptions,
  DefaultError,
  DefaultOptions as CoreDefaultOptions,
  EnsureInfiniteQueryDataOptions,
  EnsureQueryDataOptions,
  FetchInfiniteQueryOptions,
  FetchQueryOptions,
  InferDataFromTag,
  InferErrorFromTag,
  InfiniteData,
  InfiniteQueryExecuteOptions,
  InvalidateQueryFilters,
  Mutation,
  MutationFilters,
  MutationKey,
  Query,
  QueryClient,
  QueryClientConfig as CoreQueryClientConfig,
  QueryExecuteOptions,
  QueryFilters,
  QueryKey,
  QueryState,
  RefetchOptions,
  SetDataOptions,
  WithRequired,
} from '@freshet/query-core'
import type { DataUpdater } from '@freshet/query-core/internal'
import type { MaybeRefOrGetter, Ref } from 'vue'
import type { ShallowOption } from './bridge'
import type { EachMaybeRef, MutationOptions, QueryOptions } from './options'
import type { MaybeRefDeep } from './unwrap'

/** The options that a client gives all its queries and mutations. */
export interface DefaultOptions<TError = DefaultError> extends CoreDefaultOptions<TError> {
  queries?: CoreDefaultOptions<TError>['queries'] & ShallowOption
  mutations?: CoreDefaultOptions<TError>['mutations'] & ShallowOption
}

/** What `new QueryClient` takes. */
export interface QueryClientConfig extends CoreQueryClientConfig {
  defaultOptions?: DefaultOptions
}

/** An argument that nothing is inferred from, so refs may stand at any depth. */
type Deep<T> = MaybeRefDeep<T> | (() => MaybeRefDeep<T>)

type Optional<T> = Deep<T | undefined>

type Key<TKey> = MaybeRefOrGetter<TKey> | Readonly<Ref<TKey>>

/** Options that types are inferred from, which only works with refs one level down. */
type Fields<TOptions> = MaybeRefOrGetter<EachMaybeRef<TOptions>>

/** A second signature for each method of the client that reads refs and getters. */
export interface ClientRefMethods {
  isFetching(filters?: Optional<Omit<QueryFilters, 'fetchStatus'>>): number
  isMutating(filters?: Optional<MutationFilters<any, any>>): number
  invalidateQueries(
    filters?: Optional<InvalidateQueryFilters>,
    options?: Optional<RefetchOptions>,
  ): Promise<void>
  refetchQueries(
    filters?: Optional<QueryFilters>,
    options?: Optional<RefetchOptions>,
  ): Promise<void>
  resetQueries(filters?: Optional<QueryFilters>, options?: Optional<RefetchOptions>): Promise<void>
  cancelQueries(filters?: Optional<QueryFilters>, options?: Optional<CancelOptions>): Promise<void>
  removeQueries(filters?: Optional<QueryFilters>): void
  cancelMutations(filters?: Optional<MutationFilters<any, any, any, any>>): Promise<void>

  getQueryData<TData = unknown, TKey extends QueryKey = QueryKey>(
    queryKey: Key<TKey>,
  ): InferDataFromTag<TData, TKey> | undefined
  getQueryState<TData = unknown, TError = DefaultError, TKey extends QueryKey = QueryKey>(
    queryKey: Key<TKey>,
  ): QueryState<InferDataFromTag<TData, TKey>, InferErrorFromTag<TError, TKey>> | undefined
  getQueriesData<TData = unknown>(filters: Deep<QueryFilters>): Array<[QueryKey, TData | undefined]>
  setQueryData<TData = unknown, TKey extends QueryKey = QueryKey>(
    queryKey: Key<TKey>,
    updater: DataUpdater<InferDataFromTag<TData, TKey>>,
    options?: Optional<SetDataOptions>,
  ): InferDataFromTag<TData, TKey> | undefined
  setQueriesData<TData>(
    filters: Deep<QueryFilters>,
    updater: DataUpdater<TData>,
    options?: Optional<SetDataOptions>,
  ): Array<[QueryKey, TData | undefined]>

  query<
    TQueryFnData,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
    TPageParam = never,
  >(
    options: Fields<
      QueryExecuteOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey, TPageParam>
    >,
  ): Promise<TData>
  fetchQuery<
    TQueryFnData,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
    TPageParam = never,
  >(
    options: Fields<FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>>,
  ): Promise<TData>
  prefetchQuery<
    TQueryFnData = unknown,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
  >(
    options: Fields<FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey>>,
  ): Promise<void>
  ensureQueryData<
    TQueryFnData,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
  >(
    options: Fields<EnsureQueryDataOptions<TQueryFnData, TError, TData, TQueryKey>>,
  ): Promise<TData>

  infiniteQuery<
    TQueryFnData,
    TError = DefaultError,
    TData = InfiniteData<TQueryFnData>,
    TQueryKey extends QueryKey = QueryKey,
    TPageParam = unknown,
  >(
    options: Fields<
      InfiniteQueryExecuteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>
    >,
  ): Promise<
    [TData] extends [InfiniteData<TQueryFnData>] ? InfiniteData<TQueryFnData, TPageParam> : TData
  >
  fetchInfiniteQuery<
    TQueryFnData,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
    TPageParam = unknown,
  >(
    options: Fields<FetchInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>>,
  ): Promise<InfiniteData<TData, TPageParam>>
  prefetchInfiniteQuery<
    TQueryFnData,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
    TPageParam = unknown,
  >(
    options: Fields<FetchInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>>,
  ): Promise<void>
  ensureInfiniteQueryData<
    TQueryFnData,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
    TPageParam = unknown,
  >(
    options: Fields<
      EnsureInfiniteQueryDataOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>
    >,
  ): Promise<InfiniteData<TData, TPageParam>>

  setDefaultOptions(options: Deep<DefaultOptions>): void
  setQueryDefaults<
    TQueryFnData = unknown,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryData = TQueryFnData,
  >(
    queryKey: Key<QueryKey>,
    options: Fields<Omit<QueryOptions<TQueryFnData, TError, TData, TQueryData>, 'queryKey'>>,
  ): void
  setMutationDefaults<
    TData = unknown,
    TError = DefaultError,
    TVariables = void,
    TOnMutateResult = unknown,
  >(
    mutationKey: Key<MutationKey>,
    options: Fields<
      Omit<MutationOptions<TData, TError, TVariables, TOnMutateResult>, 'mutationKey'>
    >,
  ): void
  getQueryDefaults(queryKey: Key<QueryKey>): ReturnType<QueryClient['getQueryDefaults']>
  getMutationDefaults(mutationKey: Key<MutationKey>): ReturnType<QueryClient['getMutationDefaults']>
}

export interface QueryCacheRefMethods {
  find<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData>(
    filters: Deep<WithRequired<QueryFilters, 'queryKey'>>,
  ): Query<TQueryFnData, TError, TData> | undefined
  findAll(filters?: Optional<QueryFilters>): Query[]
}

export interface MutationCacheRefMethods {
  find<TData = unknown, TError = DefaultError, TVariables = any, TOnMutateResult = unknown>(
    filters: Deep<MutationFilters>,
  ): Mutation<TData, TError, TVariables, TOnMutateResult> | undefined
  findAll(filters?: Optional<MutationFilters>): Mutation[]
}
