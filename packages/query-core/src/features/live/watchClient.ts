import { extend } from '../../client/extension'
import type { QueryClient } from '../../client/queryClient'
import type { FetchRun } from '../../query/fetchRun'
import type { AnyQuery } from '../../query/query'
import type { QueryCacheNotifyEvent } from '../../query/queryCache'
import { environmentManager } from '../../runtime/environment'
import { hasQueryFn, subscriberOf } from './liveLink'
import { Subscription } from './subscription'
import { noteRequest } from './updates'

const watched = /* @__PURE__ */ new WeakSet<QueryClient>()
const subscriptions = /* @__PURE__ */ new WeakMap<AnyQuery, Subscription>()

/** Has a client's subscriptions follow its observers and its fetches, from now on. */
export function watchClient(client: QueryClient): void {
  if (watched.has(client)) return
  watched.add(client)
  client.getQueryCache().subscribe(onCacheEvent)
  // First, as a fetch that makes no request need wait for nothing. The other is nearest to the request.
  extend(client, { gateFetch: answerWithoutFunction }, true)
  extend(client, { gateFetch: noteFetch })
}

function subscriptionOf(query: AnyQuery): Subscription {
  if (!subscriptions.has(query)) subscriptions.set(query, new Subscription(query))
  return subscriptions.get(query)!
}

function onCacheEvent(event: QueryCacheNotifyEvent): void {
  const { type, query } = event
  // At once: after a sign-out, no event of the old user's may be written.
  if (type === 'removed') return subscriptions.get(query)?.close()
  // Not a retry or a follow-up: `subscribe` may have begun that with `resync`, and would go round for ever.
  if (type === 'updated' && event.action.type === 'fetch' && query.run?.trigger !== 'follow-up')
    subscriptions.get(query)?.revive()
  const asks = 'observer' in event && event.observer.options._subscription
  if (asks && !environmentManager.isServer()) subscriptionOf(query).review()
  else subscriptions.get(query)?.review()
}

function answerWithoutFunction(run: FetchRun, load: () => unknown): unknown {
  const { query, options } = run
  if (hasQueryFn(query) || !(options._subscription || subscriberOf(query))) return load()
  if (!environmentManager.isServer()) return subscriptionOf(query).fetchWithoutFunction(run)
  if (!run.awaited || query.state.data !== undefined) return query.fetcher.cancel({ revert: true })
  throw new Error(
    `${query.queryHash} has no queryFn, and a server opens no subscription. Give it a queryFn or initialData, or load it in the browser alone.`,
  )
}

function noteFetch(run: FetchRun, load: () => unknown): unknown {
  if (subscriptions.has(run.query)) noteRequest(run)
  return load()
}
