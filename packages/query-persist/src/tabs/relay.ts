import {
  notifyManager,
  type CacheMode,
  type InfiniteData,
  type InvalidateQueryFilters,
  type QueryCacheNotifyEvent,
  type QueryClient,
  hashKey,
} from '@freshet/query-core'
import {
  entityLinkOf,
  type AnyQuery,
  type EntityNews,
  type PersistencePort,
} from '@freshet/query-core/internal'
import {
  applySnapshot,
  isArriving,
  LONG_QUEUE,
  snapshotOf,
  whileArriving,
  type QuerySnapshot,
} from '../arrivals'
import { digestOf } from '../codec'
import { DormantQueries } from '../dormantQueries'
import { randomId } from '../identity'
import type { Report } from '../problems'
import type { SharedFetches } from './sharedFetches'

/** Orders the changes to one query in the same way in every tab, so that the same one wins. */
type Stamp = [time: number, tabId: string]

interface DataMessage {
  snapshot: QuerySnapshot
  stamp: Stamp
  cacheMode: CacheMode | undefined
  /** Only for the answer to a request. Other data is a write. */
  requestedAt: number | undefined
  /** Only for a write that has just succeeded: the digest of the data that it was made to. */
  base?: number
}

interface InvalidationMessage {
  filters: Pick<InvalidateQueryFilters, 'queryKey' | 'exact'>
  refetches: boolean
  at: number
}

/** To a tab that knows no entities, it is an invalidation that matches nothing. */
interface EntityMessage extends InvalidationMessage {
  news: EntityNews
}

export type RelayMessage = DataMessage | InvalidationMessage | EntityMessage

interface RelayParts {
  client: QueryClient
  port: PersistencePort
  fetches: SharedFetches
  report: Report
  post(message: RelayMessage): void
}

const isLater = (a: Stamp, b: Stamp | undefined): boolean =>
  !b || a[0] > b[0] || (a[0] === b[0] && a[1] > b[1])

/** Tells other tabs of confirmed data and invalidations, and takes in theirs. */
export class Relay {
  readonly #parts: RelayParts
  readonly #tabId = randomId()
  readonly #stamps = new WeakMap<AnyQuery, Stamp>()
  readonly #confirmed = new WeakMap<AnyQuery, Pick<QuerySnapshot, 'data' | 'dataUpdatedAt'>>()

  constructor(parts: RelayParts) {
    this.#parts = parts
    for (const query of parts.client.getQueryCache().getAll())
      this.#confirmed.set(query, parts.port.confirmedState(query))
  }

  onCacheEvent(event: QueryCacheNotifyEvent): void {
    if (event.type !== 'updated' && event.type !== 'added') return
    const { query } = event
    const { fetches, port } = this.#parts
    const state = port.confirmedState(query)
    const last = this.#confirmed.get(query)
    const success =
      event.type === 'updated' && event.action.type === 'success' ? event.action : undefined
    // A settled layer changes the data and not its time, unlike hydration or a reset.
    const isFold = last?.data !== state.data && last?.dataUpdatedAt === state.dataUpdatedAt
    // Those of a long queue are passed on together, when it has grown short.
    if (isFold && !success && port.pendingLayers(query) > LONG_QUEUE) return
    this.#confirmed.set(query, state)
    if (event.type === 'added' || isArriving() || state.data === undefined) return
    if ((!success && !isFold) || port.isStreaming(query)) return
    // Each tab has its own subscription, and would count the event twice.
    if (port.isUpdating(query)) return

    const stamp: Stamp = [
      Math.max(Date.now(), (this.#stamps.get(query)?.[0] ?? 0) + 1),
      this.#tabId,
    ]
    const requestedAt = success && !success.manual ? fetches.requestedAt(query) : undefined
    this.#stamps.set(query, stamp)
    if (requestedAt === undefined) fetches.noteInvalidation(query, Date.now())
    const message = {
      snapshot: snapshotOf(query, state),
      stamp,
      requestedAt,
      cacheMode: query.options.cacheMode,
    }
    // The word that a write has ended goes first, or a tab that is starting would count it twice.
    if (success) this.#postData(message)
    else setTimeout(() => this.#postData({ ...message, base: digestOf(last!.data) }))
  }

  onInvalidation(filters: InvalidateQueryFilters): void {
    const { client, fetches, post, report } = this.#parts
    const { queryKey, exact, predicate, refetchType } = filters
    const at = Date.now()
    const queries = client.getQueryCache().findAll(filters)
    for (const query of queries) fetches.noteInvalidation(query, at)
    // A function cannot be passed on, so it counts for the queries that this tab has.
    const targets = predicate
      ? queries.map((query) => ({ queryKey: query.queryKey, exact: true }))
      : [{ queryKey, exact }]
    try {
      for (const target of targets) post({ filters: target, refetches: refetchType !== 'none', at })
    } catch (error) {
      report(
        'not-relayed',
        'An invalidation cannot be passed to other tabs. Give it a plain key',
        error,
      )
    }
  }

  /** Another tab may have the item in queries that this one lacks. */
  onEntityNews(news: EntityNews): void {
    if (!news.isLocal) return
    const filters = { queryKey: ['freshet:entity'], exact: true }
    try {
      this.#parts.post({ filters, refetches: false, at: Date.now(), news })
    } catch (error) {
      this.#parts.report(
        'not-relayed',
        `A ${news.entity} cannot be passed to other tabs. Give it plain data`,
        error,
      )
    }
  }

  onMessage(message: RelayMessage): void {
    notifyManager.batch(() =>
      whileArriving(() =>
        'snapshot' in message
          ? this.#takeData(message)
          : 'news' in message
            ? this.#takeNews(message)
            : this.#invalidate(message),
      ),
    )
  }

  #postData(message: DataMessage): void {
    try {
      this.#parts.post(message)
    } catch (error) {
      this.#parts.report(
        'not-relayed',
        `The query ${message.snapshot.queryHash} cannot be passed to other tabs. Give it plain data`,
        error,
      )
    }
  }

  #takeNews({ news }: EntityMessage): void {
    const { client } = this.#parts
    entityLinkOf(client).receive?.(news)
    DormantQueries.of(client).hear(news)
  }

  #invalidate({ filters, refetches, at }: InvalidationMessage): void {
    const { client, fetches, port } = this.#parts
    for (const query of client.getQueryCache().findAll(filters)) {
      fetches.noteInvalidation(query, at)
      port.invalidate(query, refetches)
    }
  }

  #takeData({ snapshot, stamp, cacheMode, requestedAt, base }: DataMessage): void {
    const { client, fetches, port } = this.#parts
    const existing = client.getQueryCache().get(snapshot.queryHash)
    const isWrite = requestedAt === undefined
    if (existing) {
      if (base !== undefined && existing.state.data !== undefined) {
        const ours = digestOf(port.confirmedState(existing).data)
        if (ours === digestOf(snapshot.data)) return
        // Each side may have a write that the other lacks, so only the server can say.
        if (ours !== base || !isLater(stamp, this.#stamps.get(existing))) {
          fetches.noteInvalidation(existing, stamp[0])
          return port.invalidate(existing, true)
        }
      }
      if (!isLater(stamp, this.#stamps.get(existing))) return
      if (port.isStreaming(existing)) return isWrite ? port.distrustFetch(existing) : undefined
      // The other tab may be an event ahead of this one, or behind.
      if (port.isSubscribed(existing) && port.canFetch(existing) && base === undefined)
        return isWrite ? port.invalidate(existing, true) : undefined
      if (!isWrite && fetches.isOutdated(existing, requestedAt)) return
      if (isWrite) fetches.noteInvalidation(existing, stamp[0])
      if (port.deferToWrites(existing)) return
      if (losesPages(existing, snapshot))
        return isWrite ? port.invalidate(existing, true) : undefined
      if (isWrite && !fetches.isWaiting(existing)) port.distrustFetch(existing)
    }

    const wasInvalidated = existing?.state.isInvalidated
    const query = applySnapshot(client, snapshot, cacheMode)
    this.#stamps.set(query, stamp)
    if (snapshot.isInvalidated || (isWrite && wasInvalidated))
      query.setState({ isInvalidated: true })
    else if (!isWrite) fetches.answered(query, requestedAt)
  }
}

/** A tab that has scrolled further must not have its list cut short. */
function losesPages({ queryType, state }: AnyQuery, { data }: QuerySnapshot): boolean {
  const [ours, theirs] = [state.data, data].map(
    (each) => (each as InfiniteData<unknown> | undefined)?.pageParams,
  )
  if (!queryType || !ours || !theirs) return false
  return theirs.length < ours.length || hashKey([ours[0]]) !== hashKey([theirs[0]])
}
