import type { FetchRun } from '../../query/fetchRun'
import type { AnyQuery } from '../../query/query'
import { afterFetchFailure } from '../../query/state'
import { callGuarded } from '../../runtime/callbacks'
import { Deferred } from '../../runtime/deferred'
import { Timer } from '../../runtime/timer'
import { Connection } from './connection'
import { hasQueryFn, subscriberOf } from './liveLink'
import { subscriptionIn, type SubscriptionOptions } from './subscriptionTypes'

/** Long enough for a component that was suspended to mount, and take the connection over. */
const HANDOVER = 1000

/** Decides when one query is connected: while an enabled observer asks for that, or a fetch needs it. */
export class Subscription {
  readonly #query: AnyQuery
  readonly #handover = new Timer(() => this.review())
  #connection: Connection | undefined
  /** A fetch with no `queryFn`, which waits for the first update. */
  #waiting: { run: FetchRun; attempt: Deferred<never> } | undefined
  #willReview = false
  #mayRevive = false

  constructor(query: AnyQuery) {
    this.#query = query
  }

  /** In the next promise turn, so that an observer which leaves and comes back at once changes nothing. */
  review(): void {
    if (this.#willReview) return
    this.#willReview = true
    void Promise.resolve().then(() => {
      this.#willReview = false
      callGuarded(() => this.#reviewNow())
    })
  }

  /** Gives a connection that has given up another chance. */
  revive(): void {
    this.#mayRevive ||= !!this.#connection?.hasGivenUp
    this.review()
  }

  /** Stands in for a missing `queryFn`. Only a caller that needs data waits; any other fetch ends at once. */
  fetchWithoutFunction(run: FetchRun): unknown {
    if (!run.awaited || this.#query.state.data !== undefined)
      return this.#query.fetcher.cancel({ revert: true })
    const attempt = new Deferred<never>()
    this.#waiting = { run, attempt }
    // It can be stopped, so the last observer's leaving cancels it unless a caller still needs it.
    this.#query.fetcher.isAbortable = true
    this.revive()
    return attempt.promise
  }

  close(): void {
    const connection = this.#connection
    this.#connection = undefined
    this.#handover.stop()
    connection?.close()
  }

  #reviewNow(): void {
    const query = this.#query
    if (!query.isCached) return
    if (this.#waiting && query.state.data !== undefined) {
      if (query.run === this.#waiting.run) query.fetcher.cancel({ revert: true })
      this.#handover.start(HANDOVER)
    }
    if (this.#waiting?.run.stopped) this.#waiting = undefined

    const options = this.#wantedOptions()
    const mayRevive = this.#mayRevive
    this.#mayRevive = false
    if (options && this.#connection) {
      this.#connection.options = options
      if (mayRevive) this.#connection.open()
    } else if (options) {
      this.#connection = new Connection(query, options, (error) => this.#showFailure(error))
      this.#connection.open()
    } else if (this.#connection && !this.#handover.isRunning) {
      this.close()
      // From now on it misses events, however long its `staleTime` is.
      if (hasQueryFn(query) && query.state.data !== undefined) query.invalidate()
    }
  }

  #wantedOptions(): SubscriptionOptions | undefined {
    const asker = subscriberOf(this.#query) ?? this.#waiting?.run
    return asker && subscriptionIn(asker.options)
  }

  /** With nothing else to load the data, the failure is the query's. */
  #showFailure(error: unknown): void {
    const query = this.#query
    if (hasQueryFn(query) || query.state.data !== undefined) return
    if (this.#waiting && !this.#waiting.run.stopped) this.#waiting.attempt.reject(error)
    else query.commit(afterFetchFailure(query.state, error), { type: 'error', error })
  }
}
