import type { QueryClient } from '@freshet/query-core'
import { entityLinkOf, PersistencePort, type EntityNews } from '@freshet/query-core/internal'
import { namespaceOf, type Identity } from './identity'
import { claimClient } from './ownership'
import { createReport, type PersistError } from './problems'
import { Channel } from './tabs/channel'
import { Locks } from './tabs/locks'
import { Relay, type RelayMessage } from './tabs/relay'
import { SharedFetches } from './tabs/sharedFetches'

/** What `syncTabs` takes. */
export interface SyncTabsOptions extends Identity {
  /** The default is `console.error`. */
  onError?: (error: PersistError) => void
}

/**
 * Relays confirmed data and invalidations between the tabs of one owner, and has tabs that want the
 * same query at once make one request. Returns the function that stops that.
 *
 * @example
 * const stop = syncTabs(client, { name: 'app', owner: user.id })
 */
export function syncTabs(client: QueryClient, options: SyncTabsOptions): () => void {
  const namespace = namespaceOf(options)
  const unclaim = claimClient(client, 'tabs', options, stop)
  const report = createReport(options.onError)
  const port = new PersistencePort(client)
  const locks = new Locks(namespace, report)
  const fetches = new SharedFetches(locks)
  const channel = new Channel<RelayMessage>(
    `${namespace}queries`,
    (message) => relay.onMessage(message),
    report,
  )
  const relay: Relay = new Relay({
    client,
    port,
    fetches,
    report,
    post: (message) => channel.post(message),
  })
  const { listeners } = entityLinkOf(client)
  const onNews = (news: EntityNews): void => relay.onEntityNews(news)
  listeners.add(onNews)
  const stops = [
    unclaim,
    () => listeners.delete(onNews),
    client.getQueryCache().subscribe((event) => relay.onCacheEvent(event)),
    port.extend({ onInvalidate: (filters) => relay.onInvalidation(filters) }),
    port.gateFetches((fetch) => fetches.gate(fetch, port.isSubscribed(fetch.query)), false),
    () => locks.close(),
    () => channel.close(),
  ]

  function stop(): void {
    for (const each of stops.splice(0)) each()
  }
  return stop
}
