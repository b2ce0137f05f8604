import { callGuarded, noop } from '../runtime/callbacks'
import { notifyManager } from '../runtime/notifyManager'
import type { AnyQuery } from './query'

/** What a cache needs to know of a mutation that patches or invalidates its queries. */
export interface PendingWrite {
  /** Adds the layers that match `query` and are not on it yet. */
  cover(query: AnyQuery): void
  /** Whether the write is being sent, and is sure to invalidate `query` when it ends. */
  willInvalidate(query: AnyQuery): boolean
}

/** A query's layers, or whatever else shows the changes of a batch together. */
interface Stack {
  showChanges(): void
}

/** The unsettled writes to one cache, and the refetches that wait for them. */
export class PendingWrites {
  readonly all = new Set<PendingWrite>()

  /** True for a refetch that happens even if the query is no longer observed. */
  readonly #owed = new Map<AnyQuery, boolean>()
  readonly #changedStacks = new Set<Stack>()
  /** What follows the batch that is open, if one is. */
  #afterBatch?: Array<() => unknown>
  #nextBatch?: { changes: Array<() => void>; done: Promise<void> }

  /** Runs `change`, works out once the data of each query whose layers it changed, and calls `then`. */
  batch(change: () => unknown, then: () => unknown = noop): void {
    const isOutermost = !this.#afterBatch
    const afterwards = (this.#afterBatch ??= [])
    afterwards.push(then)
    notifyManager.batch(() => {
      callGuarded(change)
      if (!isOutermost) return
      this.#afterBatch = undefined
      for (const stack of this.#changedStacks) {
        this.#changedStacks.delete(stack)
        callGuarded(() => stack.showChanges())
      }
      for (const each of afterwards) callGuarded(each)
    })
  }

  /** Runs `change` in the next promise turn, in one batch with the others that come by then. */
  batchSoon(change: () => void): Promise<void> {
    const batch = (this.#nextBatch ??= {
      changes: [],
      done: Promise.resolve().then(() => {
        this.#nextBatch = undefined
        this.batch(() => batch.changes.forEach((each) => each()))
      }),
    })
    batch.changes.push(change)
    return batch.done
  }

  /** At once, or at the end of the batch that is open. */
  showChanges(stack: Stack): void {
    if (this.#afterBatch) this.#changedStacks.add(stack)
    else stack.showChanges()
  }

  cover(query: AnyQuery): void {
    if (this.all.size && query.isCached)
      this.batch(() => this.all.forEach((write) => write.cover(query)))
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
