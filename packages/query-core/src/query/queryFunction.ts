import type { QueryClient } from '../client/queryClient'
import type { QueryKey } from '../keys/key'
import type { Registered } from '../runtime/register'
import type { Query } from './query'

/**
 * Stands in for a `queryFn` to disable a query, in a way that keeps its types.
 *
 * @example
 * useQuery({ queryKey: ['user', id], queryFn: id ? () => fetchUser(id) : skipToken })
 */
export const skipToken: unique symbol = /* @__PURE__ */ Symbol()
/** The type of `skipToken`. */
export type SkipToken = typeof skipToken

/** Whatever an app attaches to a query, for its query function and the cache's callbacks. */
export type QueryMeta = Registered<'queryMeta', Record<string, unknown>>

export type FetchDirection = 'forward' | 'backward'

interface BaseContext<TQueryKey> {
  client: QueryClient
  queryKey: TQueryKey
  /** Aborts on cancellation. Once it is read, the last observer leaving cancels the fetch too. */
  signal: AbortSignal
  meta: QueryMeta | undefined
}

/** What a query's function is given. */
export type QueryFunctionContext<
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = never,
> = BaseContext<TQueryKey> &
  ([TPageParam] extends [never]
    ? { pageParam?: unknown; direction?: unknown }
    : { pageParam: TPageParam; direction: FetchDirection })

/** Loads a query's data. It throws on failure, and must not give `undefined`. */
export type QueryFunction<
  T = unknown,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = never,
> = (context: QueryFunctionContext<TQueryKey, TPageParam>) => T | Promise<T>

/** Wraps a query function, to answer from storage or to store what it returns. */
export type QueryPersister<
  T = unknown,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = never,
> = (
  queryFn: QueryFunction<T, TQueryKey, TPageParam>,
  context: QueryFunctionContext<TQueryKey>,
  query: Query,
) => T | Promise<T>

/** The context that a persister is given, and hands on. For an infinite query, that loads every page. */
interface PersisterContext<TQueryKey> extends BaseContext<TQueryKey> {
  pageParam?: unknown
  direction?: unknown
}

/** Any `QueryPersister`. It names no page parameter, so infinite options are also plain ones. */
export type PersisterOption<T, TQueryKey> = (
  queryFn: (context: PersisterContext<TQueryKey>) => T | Promise<T>,
  context: PersisterContext<TQueryKey>,
  query: Query,
) => T | Promise<T>
