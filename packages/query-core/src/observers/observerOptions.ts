import type { QueryKey } from '../keys/key'
import type { QueryOptions, StaleTimeFunction } from '../query/options'
import type { InfiniteData, InfiniteQueryPageParamsOptions } from '../query/pages'
import type { Query } from '../query/query'
import type { DefaultError } from '../runtime/register'
import type { WithRequired } from '../runtime/typeOperators'
import type { InfiniteQueryObserverResult } from './infiniteQueryResult'

/** A value, or a function that works it out from the query. */
type PerQuery<TValue, TQueryFnData, TError, TData, TQueryKey extends QueryKey> =
  TValue | ((query: Query<TQueryFnData, TError, TData, TQueryKey>) => TValue)

/** A boolean, or a function that gives one for a query. */
export type QueryBooleanOption<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = PerQuery<boolean, TQueryFnData, TError, TData, TQueryKey>

/** Whether a failure goes to an error boundary. */
export type ThrowOnError<TQueryFnData, TError, TQueryData, TQueryKey extends QueryKey> =
  boolean | ((error: TError, query: Query<TQueryFnData, TError, TQueryData, TQueryKey>) => boolean)

/** Gives data to show while a query has none, from the previous key's. */
export type PlaceholderDataFunction<
  TQueryFnData = unknown,
  TError = DefaultError,
  TQueryData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = (
  previousData: TQueryData | undefined,
  previousQuery: Query<TQueryFnData, TError, TQueryData, TQueryKey> | undefined,
) => TQueryData | undefined

/** In a list of queries each key has its own observer, so there is never previous data. */
export type QueriesPlaceholderDataFunction<TQueryData> = (
  previousData: undefined,
  previousQuery: undefined,
) => TQueryData | undefined

type WatchedFields = Array<keyof InfiniteQueryObserverResult> | 'all' | undefined

/** The fields of a result whose changes an observer reports. */
export type NotifyOnChangeProps = WatchedFields | (() => WatchedFields)

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- any function is called
type NotCallable<T> = T extends Function ? never : T

/** A query's options, and those of one observer of it. */
export interface QueryObserverOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = never,
> extends WithRequired<
  QueryOptions<TQueryFnData, TError, TQueryData, TQueryKey, TPageParam>,
  'queryKey'
> {
  /** Whether to fetch without being asked to. The default is true. */
  enabled?: QueryBooleanOption<TQueryFnData, TError, TQueryData, TQueryKey>
  /** Milliseconds for which data counts as fresh. The default is 0. */
  staleTime?: StaleTimeFunction<TQueryFnData, TError, TQueryData, TQueryKey>
  /** Milliseconds between automatic refetches. The default is false. */
  refetchInterval?: PerQuery<
    number | false | undefined,
    TQueryFnData,
    TError,
    TQueryData,
    TQueryKey
  >
  /** Whether `refetchInterval` goes on while the page is hidden. The default is false. */
  refetchIntervalInBackground?: boolean
  /** True refetches stale data, and `'always'` fresh data too. The default is true. */
  refetchOnWindowFocus?: PerQuery<boolean | 'always', TQueryFnData, TError, TQueryData, TQueryKey>
  /** As `refetchOnWindowFocus`. The default is true, unless `networkMode` is `'always'`. */
  refetchOnReconnect?: PerQuery<boolean | 'always', TQueryFnData, TError, TQueryData, TQueryKey>
  /** As `refetchOnWindowFocus`. The default is true. */
  refetchOnMount?: PerQuery<boolean | 'always', TQueryFnData, TError, TQueryData, TQueryKey>
  /** Milliseconds after a refetch on focus in which focus causes no other. The default is 0. */
  focusThrottleInterval?: number
  /** Milliseconds after a fetch in which only an invalidation or the app causes another. The default is 0. */
  dedupingInterval?: number
  /** Whether mounting tries again when the first load has failed. The default is true. */
  retryOnMount?: QueryBooleanOption<TQueryFnData, TError, TQueryData, TQueryKey>
  /** The fields whose change notifies. The default is those that have been read. */
  notifyOnChangeProps?: NotifyOnChangeProps
  /** Whether a binding throws the error to an error boundary. The default is false. */
  throwOnError?: ThrowOnError<TQueryFnData, TError, TQueryData, TQueryKey>
  /** Derives what this observer shows. The cache keeps the data as it was. */
  select?: (data: TQueryData) => TData
  /** Shown until there is data, and never cached. */
  placeholderData?:
    | NotCallable<TQueryData>
    | PlaceholderDataFunction<NotCallable<TQueryData>, TError, NotCallable<TQueryData>, TQueryKey>
  /** Set by a binding's suspense hooks. */
  suspense?: boolean
  /** Set by bindings, to have a render see the fetch that its mount is about to start. */
  _optimisticResults?: 'optimistic' | 'isRestoring'
}

export type AnyObserverOptions = QueryObserverOptions<any, any, any, any, any>

/** The fields that the client always fills in. */
type Filled = 'throwOnError' | 'refetchOnReconnect' | 'queryHash'

/** A query's options, with the client's defaults filled in. */
export type DefaultedQueryObserverOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = WithRequired<QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>, Filled>

/** The options of an infinite query that is observed, as by a hook. */
export interface InfiniteQueryObserverOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
>
  extends
    QueryObserverOptions<
      TQueryFnData,
      TError,
      TData,
      InfiniteData<TQueryFnData, TPageParam>,
      TQueryKey,
      TPageParam
    >,
    InfiniteQueryPageParamsOptions<TQueryFnData, TPageParam> {}

/** An infinite query's options, with the client's defaults filled in. */
export type DefaultedInfiniteQueryObserverOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> = WithRequired<
  InfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
  Filled
>
