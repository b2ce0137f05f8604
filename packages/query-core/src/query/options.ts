import type { QueryKey } from '../keys/key'
import type { DefaultError } from '../runtime/register'
import type { RetryOptions } from '../runtime/retryLoop'
import type { SharingOptions } from '../sharing/shareData'
import type { EntityDescription } from './describer'
import type { Query } from './query'
import type { PersisterOption, QueryFunction, QueryMeta, SkipToken } from './queryFunction'

/** Milliseconds, or `'static'` for data that not even an invalidation makes stale. */
export type StaleTime = number | 'static'

/** A `staleTime`, or a function that gives one for a query. */
export type StaleTimeFunction<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> = StaleTime | ((query: Query<TQueryFnData, TError, TData, TQueryKey>) => StaleTime)

/** Where `persistClient` stores a query: permanently, for the tab's session, or not at all. */
export type CacheMode = 'permanent' | 'session' | 'volatile'

/** Gives a new query's first data, or `undefined` for none. */
export type InitialDataFunction<T> = () => T | undefined

/** Turns a key into the text by which the cache finds its query. */
export type QueryKeyHashFunction<TQueryKey extends QueryKey> = (queryKey: TQueryKey) => string

/** The options that belong to a query itself, whoever observes it. */
export interface QueryOptions<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = never,
>
  extends RetryOptions<TError>, SharingOptions {
  queryKey?: TQueryKey
  /** Loads the data. It must not give `undefined`. */
  queryFn?: QueryFunction<TQueryFnData, TQueryKey, TPageParam> | SkipToken
  /** Milliseconds that an unobserved query is kept. The default is 5 minutes; on a server, for ever. */
  gcTime?: number
  /** Data to start with. It is cached as if it had been fetched. */
  initialData?: TData | InitialDataFunction<TData>
  /** When `initialData` was fetched. The default is now. */
  initialDataUpdatedAt?: number | (() => number | undefined)
  /** The most pages that an infinite query keeps. The default is no limit. */
  maxPages?: number
  /** How many pages, from the first, an infinite query refetches. It drops the rest. The default is all. */
  refetchPages?: number
  /** How long `persistClient` keeps the data: permanently, for the tab's session, or not at all. */
  cacheMode?: CacheMode
  /** Which entities the data holds, so that it follows their writes. It stays with the query. */
  entities?:
    | EntityDescription<NoInfer<TQueryFnData>>
    | ReadonlyArray<EntityDescription<NoInfer<TQueryFnData>>>
  meta?: QueryMeta
  persister?: PersisterOption<TQueryFnData, NoInfer<TQueryKey>>
  /** Replaces `hashKey` for this query. */
  queryKeyHashFn?: QueryKeyHashFunction<TQueryKey>
  /** The key's hash. The client fills it in. */
  queryHash?: string
  /** Set by the client on options that already include its defaults. */
  _defaulted?: boolean
  /** Set by Freshet on the options of an infinite query. */
  _type?: 'infinite'
  /** Set by `subscribedQuery`. `watch` is called each time that the query is asked for. */
  _subscription?: { watch(client: any): void }
}

/** The options of `setQueryData`. */
export interface SetDataOptions {
  /** When the data was fetched. The default is now. */
  updatedAt?: number
}

/** A new value, or a function that makes it from the old one. */
export type Updater<TInput, TOutput> = TOutput | ((input: TInput) => TOutput)

/** `T`, kept out of inference. Unlike `NoInfer` it leaves no trace, so a union still narrows. */
type Given<T> = [T][T extends unknown ? 0 : never]

/** New data for a query, or a function that makes it from the old. */
export type DataUpdater<TData> = Updater<Given<TData> | undefined, Given<TData> | undefined>

/** Whether a method's promise rejects when its fetch fails. */
export interface ResultOptions {
  /** Reject when the fetch fails. The default is false. */
  throwOnError?: boolean
}

/** How a refetch treats one that is under way, and a failure. */
export interface RefetchOptions extends ResultOptions {
  /** Replace a refetch that is under way, instead of joining it. The default is true. */
  cancelRefetch?: boolean
}
