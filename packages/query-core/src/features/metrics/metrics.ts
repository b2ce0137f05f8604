import type { QueryClient } from '../../client/queryClient'
import { notifyManager } from '../../runtime/notifyManager'
import { Subscribable } from '../../runtime/subscribable'
import { traceQueries, type Read } from './queryTracer'
import type { Trace, TracedFetch } from './trace'

/** What the figures are worked out from. Unlike them, these can be added up across users. */
interface Totals {
  /** Observers that came to a query, and calls of `query`, `fetchQuery` or `ensureQueryData`. A prefetch is none. */
  reads: number
  /** The reads that got data from the cache at once. */
  hits: number
  /** The hits whose data was stale. */
  staleHits: number
  /** The fetches that ran until they were answered or finally failed. */
  fetches: number
  /** Their milliseconds, with retries and without pauses. */
  fetchTime: number
  /** The fetches that were to refresh data which was there already. */
  backgroundFetches: number
  /** The background fetches that failed after their last retry. */
  backgroundErrors: number
}

/** How well a client's cache is doing. A figure is `null` while there is nothing to divide by. */
export interface Metrics extends Readonly<Totals> {
  /** `hits / reads` */
  readonly cacheHitRatio: number | null
  /** `fetchTime / fetches`, in milliseconds. */
  readonly meanFetchTime: number | null
  /** `staleHits / hits` */
  readonly staleDataRatio: number | null
  /** `backgroundErrors / backgroundFetches` */
  readonly backgroundErrorRate: number | null
}

/** Counts a client's fetches and writes, until it is stopped. */
export interface MetricsTracker {
  /** The figures so far. It gives the same object until one of them changes. */
  getSnapshot: () => Metrics
  /** Calls `listener` after each batch of changes, and returns the function that ends that. */
  subscribe: (listener: (metrics: Metrics) => void) => () => void
  /** Starts again from nothing, and gives the figures until now. */
  reset: () => Metrics
  /** Stops counting. The figures stay. */
  stop: () => void
}

const NOTHING: Totals = {
  reads: 0,
  hits: 0,
  staleHits: 0,
  fetches: 0,
  fetchTime: 0,
  backgroundFetches: 0,
  backgroundErrors: 0,
}

const ratio = (part: number, whole: number): number | null => (whole ? part / whole : null)

class Tally extends Subscribable<Metrics> {
  #totals = { ...NOTHING }
  #snapshot: Metrics | undefined
  #isNewsDue = false

  getSnapshot(): Metrics {
    const totals = this.#totals
    return (this.#snapshot ??= {
      cacheHitRatio: ratio(totals.hits, totals.reads),
      meanFetchTime: ratio(totals.fetchTime, totals.fetches),
      staleDataRatio: ratio(totals.staleHits, totals.hits),
      backgroundErrorRate: ratio(totals.backgroundErrors, totals.backgroundFetches),
      ...totals,
    })
  }

  reset(): Metrics {
    const last = this.getSnapshot()
    this.#totals = { ...NOTHING }
    this.#changed()
    return last
  }

  onRead(read: Read): void {
    const totals = this.#totals
    totals.reads++
    if (read !== 'miss') totals.hits++
    if (read === 'stale') totals.staleHits++
    this.#changed()
  }

  onFetchEnd(trace: Trace<TracedFetch>): void {
    const { outcome, subject } = trace
    const ranToEnd = outcome === 'success' || outcome === 'error' || outcome === 'discarded'
    if (!ranToEnd || trace.wasUnderWay) return
    const totals = this.#totals
    totals.fetches++
    // The clock may have been set back meanwhile.
    totals.fetchTime += Math.max(0, trace.endedAt! - trace.startedAt - trace.pausedTime)
    if (subject.hadData && subject.cause !== 'page') {
      totals.backgroundFetches++
      if (outcome === 'error') totals.backgroundErrors++
    }
    this.#changed()
  }

  /** Listeners hear later, as a read may come in the middle of a render. */
  #changed(): void {
    this.#snapshot = undefined
    if (this.#isNewsDue || !this.hasListeners()) return
    this.#isNewsDue = true
    notifyManager.schedule(() => {
      this.#isNewsDue = false
      this.emit(this.getSnapshot())
    })
  }
}

/**
 * Measures a client from now on: its cache hit ratio, mean fetch time, share of stale data served
 * and background error rate. It keeps totals and no history, so it can stay on in production.
 *
 * @example
 * const metrics = trackMetrics(client)
 * setInterval(() => navigator.sendBeacon('/metrics', JSON.stringify(metrics.reset())), 60_000)
 */
export function trackMetrics(client: QueryClient): MetricsTracker {
  if (!client?.getQueryCache) {
    throw new TypeError('trackMetrics needs a QueryClient. Write trackMetrics(client).')
  }
  const tally = new Tally()
  return {
    getSnapshot: () => tally.getSnapshot(),
    subscribe: tally.subscribe,
    reset: () => tally.reset(),
    stop: traceQueries(client.getQueryCache(), tally),
  }
}
