import type { QueryClient } from '../../client/queryClient'
import type { QueryKey } from '../../keys/key'
import type { DataUpdater, QueryOptions } from '../../query/options'
import type { QueryMeta } from '../../query/queryFunction'
import type { DefaultError } from '../../runtime/register'

/** What `subscribe` is given. Once `signal` has aborted, its functions do nothing. */
export interface SubscriptionContext<TData = unknown, TQueryKey extends QueryKey = QueryKey> {
  client: QueryClient
  queryKey: TQueryKey
  meta: QueryMeta | undefined
  /** Aborts when the query is no longer observed, and before a reconnection. */
  signal: AbortSignal
  /** Whether an earlier connection was lost, so that events may have been missed. */
  isReconnect: boolean
  /** Writes confirmed data, as `setQueryData` does. During a fetch, it is applied to the response too. */
  update: (updater: DataUpdater<TData>) => void
  /** Refetches the query, if it has a `queryFn`. It never rejects. */
  resync: () => Promise<void>
  /** Ends this connection, and calls `subscribe` again after `reconnectDelay`. An error is reported. */
  reconnect: (error?: unknown) => void
}

type Cleanup = () => unknown

/** What `subscribedQuery` takes beside a query's options. */
export interface SubscriptionOptions<TData = unknown, TQueryKey extends QueryKey = QueryKey> {
  /** Connects to the source of updates. It may give a function that disconnects. To throw is to `reconnect(error)`. */
  subscribe: (
    context: SubscriptionContext<TData, TQueryKey>,
  ) => void | Cleanup | Promise<void | Cleanup>
  /**
   * Milliseconds before a reconnection, or `false` for none. The default is up to 1 second at first,
   * and doubles up to 30.
   */
  reconnectDelay?:
    number | false | ((failureCount: number, error: DefaultError | undefined) => number | false)
  /** Hears why a connection failed. By default that is reported as an uncaught error is. */
  onSubscriptionError?: (error: DefaultError) => void
}

export const subscriptionIn = ({
  _subscription,
}: Pick<QueryOptions, '_subscription'>): SubscriptionOptions<any, any> | undefined =>
  _subscription as SubscriptionOptions<any, any> | undefined
