import type { QueryKey } from '../../keys/key'
import type { InfiniteData } from '../../query/pages'
import type { DefaultError } from '../../runtime/register'
import type {
  DeclaredInfiniteQuery,
  DeclaredKey,
  DeclaredQuery,
  WithInitialData,
  WithoutSkipToken,
} from '../optionsHelpers/optionsHelpers'
import type { SubscriptionOptions } from './subscriptionTypes'
import { watchClient } from './watchClient'

/** The cases of `infiniteQueryOptions` and `queryOptions`, each with a subscription. */
export interface SubscribedQueryHelper {
  <
    TQueryFnData,
    TError = DefaultError,
    TData = InfiniteData<TQueryFnData>,
    TQueryKey extends QueryKey = QueryKey,
    TPageParam = unknown,
  >(
    options: DeclaredInfiniteQuery<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
      WithInitialData<InfiniteData<TQueryFnData, TPageParam>> &
      SubscriptionOptions<InfiniteData<TQueryFnData, TPageParam>, TQueryKey>,
  ): DeclaredInfiniteQuery<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
    WithInitialData<InfiniteData<TQueryFnData, TPageParam>> &
    DeclaredKey<TQueryKey, InfiniteData<TQueryFnData>, TError>
  <
    TQueryFnData,
    TError = DefaultError,
    TData = InfiniteData<TQueryFnData>,
    TQueryKey extends QueryKey = QueryKey,
    TPageParam = unknown,
  >(
    options: WithoutSkipToken<
      DeclaredInfiniteQuery<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
      TQueryFnData,
      TQueryKey,
      TPageParam
    > &
      SubscriptionOptions<InfiniteData<TQueryFnData, TPageParam>, TQueryKey>,
  ): WithoutSkipToken<
    DeclaredInfiniteQuery<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
    TQueryFnData,
    TQueryKey,
    TPageParam
  > &
    DeclaredKey<TQueryKey, InfiniteData<TQueryFnData>, TError>
  <
    TQueryFnData,
    TError = DefaultError,
    TData = InfiniteData<TQueryFnData>,
    TQueryKey extends QueryKey = QueryKey,
    TPageParam = unknown,
  >(
    options: DeclaredInfiniteQuery<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
      SubscriptionOptions<InfiniteData<TQueryFnData, TPageParam>, TQueryKey>,
  ): DeclaredInfiniteQuery<TQueryFnData, TError, TData, TQueryKey, TPageParam> &
    DeclaredKey<TQueryKey, InfiniteData<TQueryFnData>, TError>
  <
    TQueryFnData = unknown,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
  >(
    options: WithoutSkipToken<
      DeclaredQuery<TQueryFnData, TError, TData, TQueryKey>,
      TQueryFnData,
      TQueryKey
    > &
      WithInitialData<TQueryFnData> &
      SubscriptionOptions<TQueryFnData, TQueryKey>,
  ): WithoutSkipToken<
    DeclaredQuery<TQueryFnData, TError, TData, TQueryKey>,
    TQueryFnData,
    TQueryKey
  > &
    WithInitialData<TQueryFnData> &
    DeclaredKey<TQueryKey, TQueryFnData, TError>
  <
    TQueryFnData = unknown,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
  >(
    options: WithoutSkipToken<
      DeclaredQuery<TQueryFnData, TError, TData, TQueryKey>,
      TQueryFnData,
      TQueryKey
    > &
      SubscriptionOptions<TQueryFnData, TQueryKey>,
  ): WithoutSkipToken<
    DeclaredQuery<TQueryFnData, TError, TData, TQueryKey>,
    TQueryFnData,
    TQueryKey
  > &
    DeclaredKey<TQueryKey, TQueryFnData, TError>
  <
    TQueryFnData = unknown,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
  >(
    options: DeclaredQuery<TQueryFnData, TError, TData, TQueryKey> &
      WithInitialData<TQueryFnData> &
      SubscriptionOptions<TQueryFnData, TQueryKey>,
  ): DeclaredQuery<TQueryFnData, TError, TData, TQueryKey> &
    WithInitialData<TQueryFnData> &
    DeclaredKey<TQueryKey, TQueryFnData, TError>
  <
    TQueryFnData = unknown,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
  >(
    options: DeclaredQuery<TQueryFnData, TError, TData, TQueryKey> &
      SubscriptionOptions<TQueryFnData, TQueryKey>,
  ): DeclaredQuery<TQueryFnData, TError, TData, TQueryKey> &
    DeclaredKey<TQueryKey, TQueryFnData, TError>
}

/**
 * Declares a query that a subscription keeps up to date. There is one subscription for a key while it
 * is observed, and none on a server.
 *
 * @example
 * const price = subscribedQuery({
 *   queryKey: ['price'],
 *   queryFn: fetchPrice,
 *   subscribe: ({ update }) => ticker.listen(update),
 * })
 */
export const subscribedQuery: SubscribedQueryHelper = (given: any) => {
  if (typeof given?.subscribe !== 'function') {
    throw new TypeError(
      'subscribedQuery takes query options with a subscribe function. Write { queryKey, subscribe: ({ update }) => {} }.',
    )
  }
  // Svelte would take options that have `subscribe` for a store.
  const { subscribe, reconnectDelay, onSubscriptionError, ...options } = given
  const _subscription = { subscribe, reconnectDelay, onSubscriptionError, watch: watchClient }
  return { ...options, _subscription }
}
