import type { QueryClient } from '../../client/queryClient'
import type { AnyQuery } from '../../query/query'
import type { QueryCache, QueryCacheNotifyEvent } from '../../query/queryCache'
import { isWithin } from '../../runtime/clock'
import { notifyManager } from '../../runtime/notifyManager'
import { Timer } from '../../runtime/timer'
import { draftsOf, unsavedDraftsOf } from '../autosave/draftRegistry'
import { UseOrder } from './useOrder'

/** What `limitCache` takes. */
export interface LimitCacheOptions {
  /** The most queries to keep, counting those that are in use. */
  maxQueries: number
}

/** How long a component may take from its first render to its mount. */
const MOUNT_TIME = 1000

const limits = /* @__PURE__ */ new WeakMap<QueryClient, CacheLimit>()

/**
 * Drops the least recently used queries while there are more than `maxQueries`, but none that has an
 * observer, a layer, a draft or a fetch. It replaces an earlier limit, and returns the function that lifts it.
 *
 * @example
 * limitCache(client, { maxQueries: 1000 })
 */
export function limitCache(client: QueryClient, options: LimitCacheOptions): () => void {
  if (
    !client?.getQueryCache ||
    typeof options?.maxQueries !== 'number' ||
    !(options.maxQueries >= 0)
  ) {
    throw new TypeError(
      'limitCache takes a client, and a maxQueries of 0 or more. Write limitCache(client, { maxQueries: 1000 }).',
    )
  }
  limits.get(client)?.stop()
  const limit = new CacheLimit(client, options.maxQueries)
  limits.set(client, limit)
  return () => limit.stop()
}

/**
 * A query that may not be dropped leaves the order when its turn comes, and is put back by the end of
 * what held it. So no step passes over the queries that are in use.
 */
class CacheLimit {
  readonly #client: QueryClient
  readonly #maxQueries: number
  readonly #order = new UseOrder<AnyQuery>()
  /** When an observer that has yet to subscribe showed a query. */
  readonly #renderedAt = new WeakMap<AnyQuery, number>()
  /** Held by a render, whose end no event tells of. */
  readonly #rendered = new Set<AnyQuery>()
  readonly #afterRenders = new Timer(() => this.#putBack(this.#rendered))
  readonly #drafted = new Set<AnyQuery>()
  readonly #stops: Array<() => void>
  #size = 0
  #willTrim = false

  constructor(client: QueryClient, maxQueries: number) {
    const cache = client.getQueryCache()
    this.#client = client
    this.#maxQueries = maxQueries
    this.#stops = [
      cache.subscribe((event) => this.#onEvent(event)),
      unsavedDraftsOf(client).subscribe(() => this.#putBack(this.#drafted)),
      onLookUp(cache, (query) => this.#order.has(query) && this.#order.add(query)),
      () => this.#afterRenders.stop(),
    ]
    for (const query of cache.getAll()) this.#onEvent({ type: 'added', query })
  }

  stop(): void {
    for (const stop of this.#stops.splice(0)) stop()
  }

  #onEvent({ type, query }: QueryCacheNotifyEvent): void {
    if (type === 'added') this.#size++
    if (type === 'removed') this.#size--
    if (!query.isCached || query.observers.length) {
      this.#order.delete(query)
      this.#rendered.delete(query)
      this.#drafted.delete(query)
      this.#renderedAt.delete(query)
    } else if (type === 'observerResultsUpdated') this.#renderedAt.set(query, Date.now())
    else if (!this.#order.has(query)) this.#order.add(query)
    this.#trimSoon()
  }

  #putBack(held: Set<AnyQuery>): void {
    for (const query of held) this.#order.add(query)
    held.clear()
    this.#trimSoon()
  }

  /** Not at once: whoever has just made a query is about to fetch it, or write to it. */
  #trimSoon(): void {
    if (this.#willTrim || this.#size <= this.#maxQueries) return
    this.#willTrim = true
    void Promise.resolve().then(() => {
      this.#willTrim = false
      if (this.#stops.length) notifyManager.batch(() => this.#trim())
    })
  }

  #trim(): void {
    for (let query; this.#size > this.#maxQueries && (query = this.#order.oldest);) {
      this.#order.delete(query)
      if (query.layers || query.run) continue
      if (draftsOf(this.#client).has(query.queryHash)) {
        this.#drafted.add(query)
        continue
      }
      // As at the end of its `gcTime`, so a suspended render may keep it, and its stored copy stays.
      if (!isWithin(MOUNT_TIME, this.#renderedAt.get(query))) query.onDue()
      if (!query.isCached) continue
      this.#rendered.add(query)
      if (!this.#afterRenders.isRunning) this.#afterRenders.start(MOUNT_TIME)
    }
  }
}

/** Every read by key passes through `get`. Wrapping that costs nothing in an app that sets no limit. */
function onLookUp(cache: QueryCache, listener: (query: AnyQuery) => void): () => void {
  const { get } = cache
  cache.get = (queryHash): AnyQuery | undefined => {
    const query = get.call(cache, queryHash)
    if (query) listener(query)
    return query
  }
  return () => void (cache.get = get)
}
