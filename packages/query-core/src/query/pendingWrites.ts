import type { AnyQuery } from './query'

/** What a cache needs to know of a mutation that patches or invalidates its queries. */
export interface PendingWrite {
  /** Adds the layers that match `query` and are not on it yet. */
  cover(query: AnyQuery): void
  /** Whether the write is being sent, and is sure to invalidate `query` when it ends. */
  willInvalidate(query: AnyQuery): boolean
}

/** The unsettled writes to one cache, and the refetches that wait for them. */
export class PendingWrites {
  readonly all = new Set<PendingWrite>()

  /** True for a refetch that happens even if the query is no longer observed. */
  readonly #owed = new Map<AnyQuery, boolean>()

  cover(query: AnyQuery): void {
    if (this.all.size && query.isCached) for (const write of this.all) write.cover(query)
  }

  oweRefetch(query: AnyQuery, evenIfUnobserved: boolean): void {
    this.#owed.set(query, evenIfUnobserved || !!this.#owed.get(query))
  }

  /** A request has left that does the job of the owed one. */
  refetching(query: AnyQuery): void {
    if (this.#owed.size) this.#owed.delete(query)
  }

  /** Starts each owed refetch whose response could now be trusted, and would not be outdated. */
  release(): void {
    for (const [query, evenIfUnobserved] of this.#owed) {
      if (query.layers?.isSending || this.#willInvalidate(query)) continue
      this.#owed.delete(query)
      if (!query.isCached || !(evenIfUnobserved || query.isActive())) continue
      // A page that the user asked for is not thrown away: the refetch follows it.
      void query.fetch(undefined, {
        cancelRefetch: !query.fetcher.run?.direction,
        trigger: 'follow-up',
      })
    }
  }

  #willInvalidate(query: AnyQuery): boolean {
    for (const write of this.all) if (write.willInvalidate(query)) return true
    return false
  }
}
