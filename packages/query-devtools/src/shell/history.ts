import type { Trace } from '@freshet/query-core/internal'

export const HISTORY_LIMIT = 1000

/** The latest fetches and mutations. A ring, so that adding one moves none. */
export class History {
  #ring: Trace[] = []
  #added = 0

  /** Oldest first. */
  get traces(): Trace[] {
    const oldest = this.#added % HISTORY_LIMIT
    return [...this.#ring.slice(oldest), ...this.#ring.slice(0, oldest)]
  }

  add(trace: Trace): void {
    this.#ring[this.#added++ % HISTORY_LIMIT] = trace
  }

  /** What is still under way stays. */
  clear(): void {
    this.#ring = this.traces.filter(({ outcome }) => !outcome)
    this.#added = this.#ring.length
  }
}
