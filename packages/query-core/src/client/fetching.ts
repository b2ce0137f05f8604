// What the client's methods that load one query share.
import type { AnyObserverOptions } from '../observers/observerOptions'
import type { AnyQuery } from '../query/query'
import { resolveOption } from '../runtime/callbacks'
import { withEarlyDelivery } from '../runtime/earlyDelivery'
import { assertOptionsObject } from './defaults'
import type { FetchQueryOptions } from './fetchOptions'
import type { QueryClient } from './queryClient'

/** The cached data if it is fresh, and otherwise that of a fetch. */
export function freshData(client: QueryClient, defaulted: AnyObserverOptions): Promise<any> {
  if (!defaulted._retryRules) defaulted.retry ??= false
  const cache = client.getQueryCache()
  const query: AnyQuery = cache.build(client, defaulted)
  cache.probe?.query(query, defaulted)
  if (!query.isStaleByTime(resolveOption(defaulted.staleTime, query))) {
    return Promise.resolve(query.state.data)
  }
  const fetched = query.fetch(defaulted, { awaited: true })
  return query.observers.length ? withEarlyDelivery(fetched) : fetched
}

export function asInfinite(options: object): FetchQueryOptions<any, any, any, any> {
  assertOptionsObject(options)
  return { ...options, _type: 'infinite' } as FetchQueryOptions<any, any, any, any>
}
