// A suspended component observes nothing, so nothing else would keep what it has loaded so far.
import { extend } from '../client/extension'
import type { QueryClient } from '../client/queryClient'
import type { AnyQuery } from '../query/query'
import { isWithin } from '../runtime/clock'

/** Long enough for a suspended component to come back and mount without losing or refetching its data. */
export const SUSPENSE_GRACE = 1000

/** The queries that one client's renders have read, and the loads that those renders wait for. */
export class SuspendedRenders {
  readonly #unmounted = new WeakSet<AnyQuery>()
  #loaded = new WeakSet<AnyQuery>()
  #loads = 0
  #lastEndedAt: number | undefined

  constructor(client: QueryClient) {
    extend(client, { keeps: (query) => this.#unmounted.has(query) && this.#isWaiting })
  }

  /** Gives the least `staleTime` that keeps a render from refetching what it has loaded itself. */
  noteRead(query: AnyQuery | undefined): number {
    if (!query || query.observers.length) return SUSPENSE_GRACE
    this.#unmounted.add(query)
    const age = this.#loaded.has(query) && this.#isWaiting && Date.now() - query.state.dataUpdatedAt
    return age && age >= SUSPENSE_GRACE ? age + SUSPENSE_GRACE : SUSPENSE_GRACE
  }

  noteLoad(query: AnyQuery, load: Promise<unknown>): void {
    if (!this.#isWaiting) this.#loaded = new WeakSet()
    this.#loaded.add(query)
    this.#unmounted.add(query)
    this.#loads++
    const end = (): void => {
      this.#loads--
      this.#lastEndedAt = Date.now()
    }
    load.then(end, end)
  }

  noteMount(query: AnyQuery): void {
    this.#loaded.delete(query)
    this.#unmounted.delete(query)
  }

  get #isWaiting(): boolean {
    return this.#loads > 0 || isWithin(SUSPENSE_GRACE, this.#lastEndedAt)
  }
}

const byClient = /* @__PURE__ */ new WeakMap<QueryClient, SuspendedRenders>()

export function suspendedRendersOf(client: QueryClient): SuspendedRenders {
  if (!byClient.has(client)) byClient.set(client, new SuspendedRenders(client))
  return byClient.get(client)!
}
