import type { AnyQuery, AnyQueryObserver } from '../query/query'
import { resolveOption } from '../runtime/callbacks'
import type { Deadline, DeadlineQueue } from '../runtime/deadlines'
import { environmentManager } from '../runtime/environment'
import { focusManager } from '../runtime/focusManager'
import { isEnabled } from './triggers'

/** A subscribed observer's two waits: until its data goes stale, and until its next poll. */
export class ObserverTimers {
  readonly #observer: AnyQueryObserver
  readonly #deadlines: DeadlineQueue
  #staleness: Deadline | undefined
  #poll: Deadline | undefined
  #pollInterval = 0

  constructor(observer: AnyQueryObserver, deadlines: DeadlineQueue) {
    this.#observer = observer
    this.#deadlines = deadlines
  }

  watchStaleness(query: AnyQuery): void {
    const previous = this.#staleness
    const { isStale, isEnabled } = this.#observer.getCurrentResult()
    const staleTime = resolveOption(this.#observer.options.staleTime, query)
    this.#staleness = undefined
    if (isEnabled && !isStale && typeof staleTime === 'number' && !environmentManager.isServer()) {
      const freshFor = Math.max(query.state.dataUpdatedAt + staleTime - Date.now(), 0)
      // The extra millisecond is for timers that fire slightly early.
      this.#staleness = this.#schedule(freshFor + 1, () => {
        this.#observer.updateResult()
        this.watchStaleness(this.#observer.getCurrentQuery())
      })
    }
    this.#deadlines.cancel(previous)
  }

  /** Without `restart`, a poll that is already counting down at this interval carries on. */
  watchInterval(query: AnyQuery, restart: boolean): void {
    const { options } = this.#observer
    const requested = resolveOption(options.refetchInterval, query)
    const mayPoll = requested && !environmentManager.isServer() && isEnabled(query, options)
    const interval = mayPoll ? requested : 0
    if (!restart && interval === this.#pollInterval) return
    this.#pollInterval = interval
    this.#schedulePoll()
  }

  stop(): void {
    this.#deadlines.cancel(this.#staleness)
    this.#deadlines.cancel(this.#poll)
    this.#staleness = this.#poll = undefined
    this.#pollInterval = 0
  }

  #schedulePoll(): void {
    const previous = this.#poll
    this.#poll = this.#pollInterval
      ? this.#schedule(this.#pollInterval, () => {
          this.#schedulePoll()
          if (this.#observer.options.refetchIntervalInBackground || focusManager.isFocused()) {
            this.#observer.fetchInBackground()
          }
        })
      : undefined
    this.#deadlines.cancel(previous)
  }

  /** A subscriber is waiting for these, even one that kept no reference to the client. */
  #schedule(delay: number, task: () => void): Deadline | undefined {
    return this.#deadlines.schedule(delay, task, true)
  }
}
