import type { AnyMutation } from '../../mutation/mutation'
import type { AnyObserverOptions } from '../../observers/observerOptions'
import { isEnabled } from '../../observers/triggers'
import type { FetchRun } from '../../query/fetchRun'
import type { Probe } from '../../query/probe'
import type { AnyQuery, AnyQueryObserver } from '../../query/query'
import type { QueryCache } from '../../query/queryCache'
import { AFTER_DISCARD, type QueryAction } from '../../query/state'
import { resolveOption } from '../../runtime/callbacks'
import { isCancelledError } from '../../runtime/cancelledError'
import { Invalidations } from './invalidations'
import { Trace, type FetchCause, type TracedFetch, type TraceOutcome } from './trace'

/** What the cache had for somebody who came for data. */
export type Read = 'fresh' | 'stale' | 'miss'

/** It is called in the middle of the core's work, so it may take notes and nothing else. */
export interface QueryListener {
  onRead?(read: Read): void
  onFetchStart?(trace: Trace<TracedFetch>): void
  onFetchEnd?(trace: Trace<TracedFetch>): void
}

interface Running {
  readonly run: FetchRun
  readonly trace: Trace<TracedFetch>
  readonly dataUpdatedAt: number
}

/** Tells of a cache's reads and fetches, beginning with the fetches that are under way. */
export function traceQueries(cache: QueryCache, listener: QueryListener): () => void {
  const tracer = (cache.probe ??= new QueryTracer(cache)) as QueryTracer
  tracer.add(listener)
  return () => {
    if (tracer.listeners.delete(listener) && !tracer.listeners.size) cache.probe = undefined
  }
}

/** Turns what a probe hears into reads and traces. All who inspect a cache share one. */
class QueryTracer implements Probe {
  readonly listeners = new Set<QueryListener>()

  readonly #running = new Map<AnyQuery, Running>()
  readonly #invalidations = new Invalidations()
  /** An observer reads a query once, however often it subscribes: React's strict mode does twice. */
  readonly #lastRead = new WeakMap<AnyQueryObserver, AnyQuery>()
  /** A suspended render has missed these, so the observer that follows it has had no hit. */
  readonly #suspendedOn = new WeakSet<AnyQuery>()
  #isNextPrefetch = false
  #wasLastPrefetch = false

  constructor(cache: QueryCache) {
    for (const query of cache.getAll()) {
      const { run } = query
      if (run && !run.stopped) this.#start(run).wasUnderWay = true
    }
  }

  add(listener: QueryListener): void {
    this.listeners.add(listener)
    for (const { trace } of this.#running.values()) listener.onFetchStart?.(trace)
  }

  commit(query: AnyQuery, action: QueryAction<unknown, unknown>): void {
    if (action.type === 'fetch') {
      this.#end(query, 'replaced')
      this.#start(query.fetcher.run!)
      return
    }
    const running = this.#running.get(query)
    if (action.type === 'success' && !query.state.isInvalidated) this.#invalidations.take(query)
    if (!running || action.type === 'invalidate') return

    if (action.type === 'success') {
      if (!action.manual) this.#end(query, 'success')
    } else if (action.type === 'error') {
      if (isCancelledError(action.error)) this.#end(query, 'cancelled')
      else this.#end(query, 'error', action.error)
    } else if (action.type !== 'setState') {
      running.trace.progress(action)
    } else if (action.state === AFTER_DISCARD) {
      this.#end(query, 'discarded')
    } else if (running.run !== query.fetcher.run) {
      this.#end(query, wasUnneeded(running) ? 'unneeded' : 'cancelled')
    }
  }

  invalidate(query: AnyQuery): void {
    this.#invalidations.note(query)
  }

  act<T>(mutation: AnyMutation, callback: () => T): T {
    return this.#invalidations.act(mutation, callback)
  }

  addObserver(observer: AnyQueryObserver): void {
    const query = observer.getCurrentQuery()
    const { options } = observer
    const wantsNothing = query.state.data === undefined && !isEnabled(query, options)
    if (wantsNothing || this.#lastRead.get(observer) === query) return
    this.#lastRead.set(observer, query)
    if (!this.#suspendedOn.delete(query)) this.#read(readOf(query, options))
  }

  load(query: AnyQuery): void {
    const isCounted = query.observers.length > 0 || this.#suspendedOn.has(query)
    if (isCounted || query.state.data !== undefined) return
    this.#suspendedOn.add(query)
    this.#read('miss')
  }

  query(query: AnyQuery, options: AnyObserverOptions, takesStale = false): void {
    this.#wasLastPrefetch = this.#isNextPrefetch
    this.#isNextPrefetch = false
    if (this.#wasLastPrefetch) return
    const read = readOf(query, query.client.defaultQueryOptions(options))
    this.#read(read === 'stale' && !takesStale ? 'miss' : read)
  }

  prefetchQuery(): void {
    this.#isNextPrefetch = true
  }

  #read(read: Read): void {
    for (const listener of this.listeners) listener.onRead?.(read)
  }

  #start(run: FetchRun): Trace<TracedFetch> {
    const { query } = run
    const { data, dataUpdatedAt, fetchStatus } = query.state
    // One more page does not answer an invalidation.
    const invalidatedBy = run.direction ? undefined : this.#invalidations.take(query)
    const trace = new Trace<TracedFetch>({
      queryHash: query.queryHash,
      cause: this.#causeOf(run, !!invalidatedBy),
      invalidatedBy: invalidatedBy ?? [],
      hadData: data !== undefined,
    })
    trace.setPaused(fetchStatus === 'paused')
    this.#running.set(query, { run, trace, dataUpdatedAt })

    // A silent cancel, such as a removal's, changes no state.
    const settled = (): void => {
      if (this.#running.get(query)?.run === run) this.#end(query, 'cancelled')
    }
    run.result.promise.then(settled, settled)

    // An observer that was disabled when it came wants its data now.
    if (run.trigger === 'options') for (const each of query.observers) this.addObserver(each)
    for (const listener of this.listeners) listener.onFetchStart?.(trace)
    return trace
  }

  #causeOf(run: FetchRun, wasInvalidated: boolean): FetchCause {
    if (run.trigger === 'follow-up' && wasInvalidated) return 'invalidation'
    if (run.trigger) return run.trigger
    if (run.direction) return 'page'
    if (run.streamedIn) return 'server'
    if (run.isForced || !run.awaited) return 'manual'
    return this.#wasLastPrefetch ? 'prefetch' : 'query'
  }

  #end(query: AnyQuery, outcome: TraceOutcome, error?: unknown): void {
    const trace = this.#running.get(query)?.trace
    if (!trace) return
    this.#running.delete(query)
    trace.end(outcome, error)
    for (const listener of this.listeners) listener.onFetchEnd?.(trace)
  }
}

function readOf(query: AnyQuery, { staleTime }: AnyObserverOptions): Read {
  if (query.state.data === undefined) return 'miss'
  return query.isStaleByTime(resolveOption(staleTime, query)) ? 'stale' : 'fresh'
}

/** A gate ends a fetch by cancelling it, once the data has come another way. */
function wasUnneeded({ run: { query, isStreaming }, dataUpdatedAt }: Running): boolean {
  const hasNewData = query.state.dataUpdatedAt > dataUpdatedAt
  return hasNewData && !isStreaming && query.client.extensions.some((each) => each.gateFetch)
}
