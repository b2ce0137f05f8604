import type {
  CancelOptions,
  InfiniteData,
  Query,
  RefetchOptions,
  SetDataOptions,
  Updater,
} from '@freshet/query-core'
import type {
  DefaultOptions,
  FetchInfiniteQueryOptions,
  FetchQueryOptions,
  InvalidateQueryFilters,
  MutationFilters,
  MutationKey,
  MutationObserverOptions,
  QueryFilters,
  QueryFunction,
  QueryKey,
  QueryObserverOptions,
} from './options'
import type { QueryState } from './results'

/** A method that takes filters, with or without a key before them. */
interface ByFilters<TResult, TOptions = never, TFilters = QueryFilters> {
  (filters?: TFilters, options?: TOptions): TResult
  (queryKey?: QueryKey, filters?: TFilters, options?: TOptions): TResult
}

export interface QueryCacheMethods {
  find<TQueryFnData = unknown, TError = unknown, TData = TQueryFnData>(
    queryKey: QueryKey,
    filters?: QueryFilters,
  ): Query<TQueryFnData, TError, TData> | undefined
  findAll: ByFilters<Query[]>
}

interface FetchQuery {
  <
    TQueryFnData = unknown,
    TError = unknown,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
  >(
    options: FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey>,
  ): Promise<TData>
  <
    TQueryFnData = unknown,
    TError = unknown,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
  >(
    queryKey: TQueryKey,
    options?: FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey>,
  ): Promise<TData>
  <
    TQueryFnData = unknown,
    TError = unknown,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
  >(
    queryKey: TQueryKey,
    queryFn: QueryFunction<TQueryFnData, TQueryKey>,
    options?: FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey>,
  ): Promise<TData>
}

interface FetchInfiniteQuery {
  <
    TQueryFnData = unknown,
    TError = unknown,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
  >(
    options: FetchInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey>,
  ): Promise<InfiniteData<TData>>
  <
    TQueryFnData = unknown,
    TError = unknown,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
  >(
    queryKey: TQueryKey,
    options?: FetchInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey>,
  ): Promise<InfiniteData<TData>>
  <
    TQueryFnData = unknown,
    TError = unknown,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
  >(
    queryKey: TQueryKey,
    queryFn: QueryFunction<TQueryFnData, TQueryKey>,
    options?: FetchInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey>,
  ): Promise<InfiniteData<TData>>
}

interface Prefetch {
  <
    TQueryFnData = unknown,
    TError = unknown,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
  >(
    options: FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey>,
  ): Promise<void>
  <
    TQueryFnData = unknown,
    TError = unknown,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
  >(
    queryKey: TQueryKey,
    options?: FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey>,
  ): Promise<void>
  <
    TQueryFnData = unknown,
    TError = unknown,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
  >(
    queryKey: TQueryKey,
    queryFn: QueryFunction<TQueryFnData, TQueryKey>,
    options?: FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey>,
  ): Promise<void>
}

/** The signatures that version 3's client has, beside the main entry's. */
export interface QueryClientMethods {
  fetchQuery: FetchQuery
  fetchInfiniteQuery: FetchInfiniteQuery
  prefetchQuery: Prefetch
  prefetchInfiniteQuery: Prefetch
  invalidateQueries: ByFilters<Promise<void>, RefetchOptions, InvalidateQueryFilters>
  refetchQueries: ByFilters<Promise<void>, RefetchOptions>
  resetQueries: ByFilters<Promise<void>, RefetchOptions>
  cancelQueries: ByFilters<Promise<void>, CancelOptions>
  removeQueries: ByFilters<void>
  isFetching: ByFilters<number>
  isMutating(filters?: MutationFilters): number
  getQueryData<TData = unknown>(queryKey: QueryKey, filters?: QueryFilters): TData | undefined
  getQueryState<TData = unknown, TError = undefined>(
    queryKey: QueryKey,
    filters?: QueryFilters,
  ): QueryState<TData, TError> | undefined
  getQueriesData<TData = unknown>(target: QueryKey | QueryFilters): Array<[QueryKey, TData]>
  setQueryData<TData>(
    queryKey: QueryKey,
    updater: Updater<TData | undefined, TData>,
    options?: SetDataOptions,
  ): TData
  setQueriesData<TData>(
    target: QueryKey | QueryFilters,
    updater: Updater<TData | undefined, TData>,
    options?: SetDataOptions,
  ): Array<[QueryKey, TData]>
  executeMutation<TData = unknown, TError = unknown, TVariables = void, TContext = unknown>(
    options: MutationObserverOptions<TData, TError, TVariables, TContext> & {
      variables?: TVariables
    },
  ): Promise<TData>
  setDefaultOptions(options: DefaultOptions): void
  setQueryDefaults(queryKey: QueryKey, options: QueryObserverOptions<any, any, any, any>): void
  getQueryDefaults(queryKey: QueryKey): QueryObserverOptions<any, any, any, any>
  setMutationDefaults(
    mutationKey: MutationKey,
    options: MutationObserverOptions<any, any, any, any>,
  ): void
  getMutationDefaults(mutationKey: MutationKey): MutationObserverOptions<any, any, any, any>
}
