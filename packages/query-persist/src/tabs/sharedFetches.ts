import type { AnyQuery, GatedFetch } from '@freshet/query-core/internal'
import type { Release } from './lockManager'
import type { Locks } from './locks'

/** A request that hangs in one tab holds the others up for no longer than this. */
const LONGEST_WAIT = 10_000

/** A tab keeps the lock this long after its answer, so that its data reaches the others first. */
const DATA_DELAY = 250

interface Waiter {
  readonly fetch: GatedFetch
  /** Only a request that left since then will do. */
  readonly since: number
  readonly stop: AbortController
}

/** Has one tab make a request that several want, while the others wait for its data. */
export class SharedFetches {
  readonly #locks: Locks
  readonly #waiters = new Map<AnyQuery, Waiter>()
  readonly #lingering = new WeakMap<AnyQuery, Release>()
  readonly #requestedAt = new WeakMap<AnyQuery, number>()
  readonly #invalidatedAt = new WeakMap<AnyQuery, number>()

  constructor(locks: Locks) {
    this.#locks = locks
  }

  /** When this tab's last request for the query left. */
  requestedAt(query: AnyQuery): number {
    return this.#requestedAt.get(query) ?? 0
  }

  noteInvalidation(query: AnyQuery, at: number): void {
    this.#invalidatedAt.set(query, Math.max(at, this.#invalidatedAt.get(query) ?? 0))
  }

  /** Whether a request that left at that time is older than an invalidation here. */
  isOutdated(query: AnyQuery, requestedAt: number): boolean {
    return requestedAt < (this.#invalidatedAt.get(query) ?? 0)
  }

  isWaiting(query: AnyQuery): boolean {
    return this.#waiters.has(query)
  }

  /** The query has just been given the answer to another tab's request. */
  answered(query: AnyQuery, requestedAt: number): void {
    const waiter = this.#waiters.get(query)
    if (waiter && requestedAt >= waiter.since) waiter.fetch.skip()
  }

  /** `needsOwn` is for a query that would not take another tab's answer. */
  async gate(fetch: GatedFetch, needsOwn: boolean): Promise<unknown> {
    const { query, signal } = fetch
    const release = fetch.isForPage || needsOwn ? undefined : await this.#waitForTurn(fetch)
    const letGo = (): void => release?.()
    signal.addEventListener('abort', letGo)
    try {
      if (signal.aborted) return letGo()
      this.#requestedAt.set(query, Date.now())
      const data = await fetch.load()
      this.#linger(query, release)
      return data
    } catch (error) {
      // The signal outlives this attempt, if there is a retry.
      signal.removeEventListener('abort', letGo)
      letGo()
      throw error
    }
  }

  #linger(query: AnyQuery, release: Release | undefined): void {
    if (!release) return
    this.#lingering.set(query, release)
    setTimeout(release, DATA_DELAY)
  }

  async #waitForTurn(fetch: GatedFetch): Promise<Release | undefined> {
    const { query, signal } = fetch
    this.#lingering.get(query)?.()
    const isByHand = fetch.isForced && !query.state.isInvalidated
    const waiter = { fetch, since: isByHand ? Date.now() : 0, stop: new AbortController() }
    const giveUp = (): void => waiter.stop.abort()
    const timer = setTimeout(giveUp, LONGEST_WAIT)
    signal.addEventListener('abort', giveUp)
    this.#waiters.set(query, waiter)

    const release = await this.#locks.acquire(`fetch:${query.queryHash}`, waiter.stop.signal)
    clearTimeout(timer)
    signal.removeEventListener('abort', giveUp)
    if (this.#waiters.get(query) === waiter) this.#waiters.delete(query)
    return release
  }
}
