import { advise } from '../runtime/advice'
import { callGuarded } from '../runtime/callbacks'
import { CancelledError, type CancelOptions } from '../runtime/cancelledError'
import { Deferred } from '../runtime/deferred'
import { notifyManager } from '../runtime/notifyManager'
import { afterTurns } from '../runtime/turns'
import { shareData } from '../sharing/shareData'
import { FetchRun, type FetchOptions } from './fetchRun'
import { mayMiscountWrite } from './overlap'
import type { QueryOptions } from './options'
import type { AnyQuery } from './query'
import {
  AFTER_DISCARD,
  afterFetchFailure,
  afterFetchStart,
  afterFetchSuccess,
  afterInvalidation,
  type FetchMeta,
} from './state'

/** Decides, for one query, when a run starts, is joined, is replaced, and what its end means. */
export class Fetcher {
  run?: FetchRun
  /** Whether the query function took the signal when it last ran, and so can really be stopped. */
  isAbortable = false
  /** When a fetch last ended, and when focus last started one. */
  endedAt?: number
  focusedAt?: number

  readonly #query: AnyQuery
  /** A full refetch is due, and adding a page does not settle that. */
  #refetchDue = false
  /** The request for a page that was discarded, to be made again after the refetch. */
  #owedPage?: FetchMeta

  constructor(query: AnyQuery) {
    this.#query = query
  }

  fetch(
    options: QueryOptions<any, any, any, any> | undefined,
    request: FetchOptions = {},
  ): Promise<any> {
    const query = this.#query
    const previous = this.run
    const canReplace = request.cancelRefetch && query.state.data !== undefined
    if (previous && !canReplace && query.state.fetchStatus !== 'idle') {
      return this.#join(previous, request)
    }

    if (options) query.setOptions(options)
    if (!query.options.queryFn) {
      const lender = query.observers.find((observer) => observer.options.queryFn)
      if (lender) query.setOptions(lender.options)
    }
    // Initial or hydrated data may have made the query fresh since it was invalidated.
    this.#refetchDue &&= query.state.isInvalidated || !!previous?.outdated
    const run = (this.run = new FetchRun(query, request))
    if (previous && !previous.stopped) this.#handOver(previous, run)
    run.outdated = !!run.direction && this.#refetchDue

    const { meta } = request
    query.commit(afterFetchStart(query.state, query.options.networkMode, meta ?? null), {
      type: 'fetch',
      meta,
    })
    run.start()
    return run.result.promise
  }

  /**
   * Whoever asks after an invalidation is not served by a request from before it:
   *
   *     request 1 ─────────────────────▶ shown, but stale
   *            invalidate ── refetch ──┐ └ request 2 ──▶ fresh
   *                                    └─────── waits ──┘
   */
  #join(run: FetchRun, { meta, awaited = false }: FetchOptions): Promise<unknown> {
    run.mayRetry = true
    if (run.outdated && !meta?.fetchMore) return this.#followUp(run, awaited)
    run.awaited ||= awaited
    return run.result.promise
  }

  #followUp(run: FetchRun, awaited: boolean): Promise<unknown> {
    run.followUp ??= new Deferred()
    run.followUp.awaited ||= awaited || !this.#query.isActive()
    run.awaited ||= awaited
    return run.followUp.promise
  }

  /** Those who waited for a replaced run get the result of the run that does its job. */
  #handOver(previous: FetchRun, run: FetchRun): void {
    run.awaited ||= previous.awaited
    run.followUp = previous.followUp
    if (run.direction && !previous.direction) {
      this.#refetchDue = true
      previous.result.follow(this.#followUp(run, previous.awaited))
    } else {
      afterTurns(1, () => previous.result.follow(run.result.promise))
    }
    previous.abort()
  }

  invalidated(): void {
    this.#refetchDue = true
    if (!this.run) return
    this.run.outdated = true
    this.run.revertTo = afterInvalidation(this.run.revertTo)
  }

  /** The app wrote data, which a cancel must not undo. */
  written(state: FetchRun['revertTo']): void {
    if (this.run) this.run.revertTo = state
    this.#refetchDue = false
  }

  /** The last observer has left. */
  abandoned(): void {
    const { run } = this
    if (!run || run.awaited) return
    const { status, fetchStatus } = this.#query.state
    const waitingToLoad = status === 'pending' && fetchStatus === 'paused'
    if (this.isAbortable || waitingToLoad) this.cancel({ revert: true })
    else run.mayRetry = false
  }

  cancel(options: CancelOptions = {}): void {
    const { run } = this
    if (!run || run.stopped) return
    const query = this.#query
    const error = new CancelledError(options)
    this.run = undefined
    run.followUp?.follow(run.result.promise)
    run.followUp = undefined
    run.abort()

    if (options.revert) query.setState({ ...run.revertTo, fetchStatus: 'idle' })
    const { result } = run
    if (!options.revert && !options.silent) this.#recordFailure(run, error)
    const { data } = query.state
    afterTurns(1, () => {
      // After a silent cancel, the caller may have started the fetch that takes over.
      if (options.silent && this.run) result.follow(this.run.result.promise)
      else if (options.silent || !options.revert || data === undefined) result.reject(error)
      else result.resolve(data)
    })
    query.collectIfUnused()
  }

  succeed(run: FetchRun, loaded: unknown): void {
    const query = this.#query
    if (mayMiscountWrite(run, loaded)) return this.#discard(run)
    let data: unknown
    try {
      if (loaded === undefined) {
        advise('undefined-data', query)
        throw new Error(`${query.queryHash} data is undefined`)
      }
      data = shareData(query.confirmedState.data, loaded, query.options)
    } catch (error) {
      return this.fail(run, error)
    }
    if (!run.overlapped && !run.direction) query.layers?.forgetSucceeded()
    this.#refetchDue = run.outdated ||= run.overlapped
    const action = { type: 'success', data, dataUpdatedAt: undefined, manual: undefined } as const
    const state = query.withLayers(afterFetchSuccess(query.state, data, run.outdated), action)
    run.result.resolve(state.data === data ? loaded : state.data)
    this.#finish(run, () => {
      query.commit(state, action)
      if (run.overlapped) query.cache.writes.oweRefetch(query, true)
      callGuarded(() => query.cache.config.onSuccess?.(loaded, query))
      callGuarded(() => query.cache.config.onSettled?.(loaded, query.state.error, query))
    })
    const meta = run.direction ? undefined : this.#owedPage
    this.#owedPage = this.run && meta
    if (meta && !this.run && query.isCached) void query.fetch(undefined, { meta })
  }

  fail(run: FetchRun, error: any): void {
    run.result.reject(error)
    this.#recordFailure(run, error)
  }

  #recordFailure(run: FetchRun, error: any): void {
    const query = this.#query
    this.#finish(run, () => {
      query.commit(afterFetchFailure(query.state, error), { type: 'error', error })
      callGuarded(() => query.cache.config.onError?.(error, query))
      callGuarded(() => query.cache.config.onSettled?.(query.state.data, error, query))
    })
  }

  #discard(run: FetchRun): void {
    const query = this.#query
    this.#refetchDue = run.outdated = run.overlapped = true
    if (run.direction) this.#owedPage = { fetchMore: { direction: run.direction } }
    run.result.resolve(query.state.data)
    this.#finish(run, () => {
      query.cache.writes.oweRefetch(query, true)
      query.setState(AFTER_DISCARD)
    })
  }

  #finish(run: FetchRun, announce: () => void): void {
    const query = this.#query
    this.endedAt = Date.now()
    notifyManager.batch(() => {
      // The run stays in place meanwhile: listeners read `query.promise`, and may invalidate.
      announce()
      if (this.run === run) this.run = undefined
      const { followUp } = run
      if (followUp) {
        const isWanted = followUp.awaited || query.isActive()
        followUp.follow(
          isWanted && run.outdated && query.isCached
            ? this.fetch(undefined, { awaited: followUp.awaited, trigger: 'follow-up' })
            : (this.run ?? run).result.promise,
        )
      }
      if (run.overlapped) query.cache.writes.release()
      query.collectIfUnused()
    })
  }
}
