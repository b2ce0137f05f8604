import type { QueryKey } from '../keys/key'
import type { QueryFilters } from '../query/filters'
import type { QueryOptions, RefetchOptions, StaleTimeFunction } from '../query/options'
import type { GetNextPageParamFunction, InfiniteData, InitialPageParam } from '../query/pages'
import type { DefaultError } from '../runtime/register'
import type { WithRequired } from '../runtime/typeOperators'

/** The options of `client.fetchQuery` and `client.prefetchQuery`. */
export interface FetchQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = never,
> extends WithRequired<
  QueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
  'queryKey'
> {
  /** Cached data younger than this is returned without a fetch. The default is 0. */
  staleTime?: StaleTimeFunction<TQueryFnData, TError, TData, TQueryKey>
  /** Infinite options belong to the infinite methods. */
  initialPageParam?: never
}

/** The options of `client.query`. */
export interface QueryExecuteOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = never,
> extends FetchQueryOptions<TQueryFnData, TError, TQueryData, TQueryKey, TPageParam> {
  /** Derives what is returned. The cache keeps the data as it was. */
  select?: (data: TQueryData) => TData
}

/** What the client's `ensureQueryData` takes. */
export interface EnsureQueryDataOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = never,
> extends FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> {
  /** Also refetch in the background when the cached data is stale. The default is false. */
  revalidateIfStale?: boolean
}

/** Makes options infinite. Loading more than one page takes `getNextPageParam`. */
type Paged<TOptions, TQueryFnData, TPageParam> = Omit<TOptions, 'initialPageParam'> &
  InitialPageParam<TPageParam> &
  (
    | { pages?: never; getNextPageParam?: GetNextPageParamFunction<TPageParam, TQueryFnData> }
    | { pages: number; getNextPageParam: GetNextPageParamFunction<TPageParam, TQueryFnData> }
  )

/** What the client's `fetchInfiniteQuery` and `prefetchInfiniteQuery` take. */
export type FetchInfiniteQueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = Paged<
  FetchQueryOptions<TQueryFnData, TError, InfiniteData<TData, TPageParam>, TQueryKey, TPageParam>,
  TQueryFnData,
  TPageParam
>

/** What the client's `infiniteQuery` takes. */
export type InfiniteQueryExecuteOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = Paged<
  QueryExecuteOptions<
    TQueryFnData,
    TError,
    TData,
    InfiniteData<TQueryFnData, TPageParam>,
    TQueryKey,
    TPageParam
  >,
  TQueryFnData,
  TPageParam
>

/** What the client's `ensureInfiniteQueryData` takes. */
export type EnsureInfiniteQueryDataOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = FetchInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
  Pick<EnsureQueryDataOptions, 'revalidateIfStale'>

/** Which queries to invalidate, and which of those to refetch. */
export interface InvalidateQueryFilters<
  TQueryKey extends QueryKey = QueryKey,
> extends QueryFilters<TQueryKey> {
  /** Which of the invalidated queries to refetch. The default is `type`, or else `'active'`. */
  refetchType?: QueryFilters['type'] | 'none'
}

/** Which queries `refetchQueries` refetches. */
export type RefetchQueryFilters<TQueryKey extends QueryKey = QueryKey> = QueryFilters<TQueryKey>
/** How `invalidateQueries` refetches. */
export type InvalidateOptions = RefetchOptions
/** How `resetQueries` refetches. */
export type ResetOptions = RefetchOptions
