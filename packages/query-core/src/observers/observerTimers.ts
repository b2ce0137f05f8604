import type { AnyQueryObserver } from '../query/query'
import { resolveOption } from '../runtime/callbacks'
import { Deadline } from '../runtime/deadlines'
import { environmentManager } from '../runtime/environment'
import { focusManager } from '../runtime/focusManager'
import { Timer } from '../runtime/timer'
import { isEnabled, isTooSoon } from './triggers'

/** Waits until a subscribed observer's data goes stale. */
export class StaleTimer extends Deadline {
  readonly #observer: AnyQueryObserver

  constructor(observer: AnyQueryObserver) {
    super(observer.getCurrentQuery().deadlines)
    this.#observer = observer
  }

  stop(): void {
    this.deadlines.stop(this)
  }

  restart(): void {
    const observer = this.#observer
    const query = observer.getCurrentQuery()
    const { isStale, isEnabled } = observer.getCurrentResult()
    const staleTime = resolveOption(observer.options.staleTime, query)
    const willGoStale =
      isEnabled && !isStale && typeof staleTime === 'number' && !environmentManager.isServer()
    const freshFor = willGoStale ? query.state.dataUpdatedAt + staleTime - Date.now() : Infinity
    // The extra millisecond is for timers that fire slightly early.
    const delay = Math.max(freshFor, 0) + 1
    // Waking too soon only restarts the wait, which is cheaper than moving it on every write.
    if (delay === Infinity || !this.deadlines.isDueWithin(this, delay))
      this.deadlines.start(this, delay)
  }

  onDue(): void {
    this.#observer.updateResult()
    if (this.#observer.hasListeners()) this.restart()
  }
}

/** Waits until a subscribed observer's next poll. */
export class PollTimer extends Timer {
  readonly #observer: AnyQueryObserver
  #interval = Infinity

  constructor(observer: AnyQueryObserver) {
    super(() => this.#poll())
    this.#observer = observer
  }

  /** Without `restart`, a poll that is already counting down at this interval carries on. */
  update(restart: boolean): void {
    const { options } = this.#observer
    const query = this.#observer.getCurrentQuery()
    const requested = resolveOption(options.refetchInterval, query)
    const mayPoll = requested && !environmentManager.isServer() && isEnabled(query, options)
    const interval = mayPoll ? requested : Infinity
    if (restart || interval !== this.#interval) this.start((this.#interval = interval))
  }

  #poll(): void {
    this.start(this.#interval)
    const observer = this.#observer
    if (isTooSoon(observer.getCurrentQuery(), observer.options)) return
    if (observer.options.refetchIntervalInBackground || focusManager.isFocused()) {
      observer.fetchInBackground('interval')
    }
  }
}
