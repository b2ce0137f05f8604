// What the client's methods that load one query share.
import type { AnyObserverOptions } from '../observers/observerOptions'
import type { AnyQuery } from '../query/query'
import { resolveOption } from '../runtime/callbacks'
import { deliverEarly } from '../runtime/earlyDelivery'
import { later } from '../runtime/turns'
import { isOptionsObject } from './defaults'
import type { FetchQueryOptions } from './fetchOptions'
import type { QueryClient } from './queryClient'

/** The cached data if it is fresh, and otherwise that of a fetch. */
export async function freshData(
  client: QueryClient,
  options: object,
  selects: boolean,
): Promise<any> {
  const defaulted = client.defaultQueryOptions(options as AnyObserverOptions)
  if (!defaulted._retryRules) defaulted.retry ??= false
  const cache = client.getQueryCache()
  const query: AnyQuery = cache.build(client, defaulted)
  cache.probe?.query(query, defaulted)
  let { data } = query.state
  if (query.isStaleByTime(resolveOption(defaulted.staleTime, query))) {
    try {
      data = await later(query.fetcher.fetch(defaulted, { awaited: true }), selects ? 1 : 0)
    } finally {
      if (query.observers.length) deliverEarly()
    }
  }
  return selects && defaulted.select ? defaulted.select(data) : data
}

/** Bad options are passed on as they are, to be refused. */
export function asInfinite(options: object): FetchQueryOptions<any, any, any, any> {
  const marked = isOptionsObject(options) ? { ...options, _type: 'infinite' } : options
  return marked as FetchQueryOptions<any, any, any, any>
}
