import type { AnyQuery } from '../../query/query'
import { callGuarded, noop, report } from '../../runtime/callbacks'
import { isWithin } from '../../runtime/clock'
import { jitteredBackoff } from '../../runtime/jitteredBackoff'
import { onlineManager } from '../../runtime/onlineManager'
import { networkAllowsStart } from '../../runtime/retryLoop'
import { Timer } from '../../runtime/timer'
import { hasQueryFn } from './liveLink'
import type { SubscriptionOptions } from './subscriptionTypes'
import { applyUpdate } from './updates'

/** A connection that has lasted this long was a good one, so the waits start from the shortest again. */
const STEADY = 10_000

/** Calls `subscribe` for one query, and again whenever it fails, until it is closed. */
export class Connection {
  /** The newest that an observer has, for the next call. */
  options: SubscriptionOptions

  readonly #query: AnyQuery
  readonly #onFailure: (error: unknown) => void
  readonly #wait = new Timer(() => this.open())
  readonly #stopWaking: () => void
  #current: AbortController | undefined
  #isReconnect = false
  #isClosed = false
  #hasGivenUp = false
  #failureCount = 0

  constructor(query: AnyQuery, options: SubscriptionOptions, onFailure: (error: unknown) => void) {
    this.#query = query
    this.options = options
    this.#onFailure = onFailure
    this.#stopWaking = onlineManager.subscribe(
      (isOnline) => isOnline && !this.#hasGivenUp && this.open(),
    )
  }

  get hasGivenUp(): boolean {
    return this.#hasGivenUp
  }

  /** Connects now, unless it is connected or has to wait for the network. */
  open(): void {
    if (this.#current || this.#isClosed) return
    this.#wait.stop()
    this.#hasGivenUp = false
    const query = this.#query
    const isReconnect = this.#isReconnect
    this.#isReconnect = true
    if (!networkAllowsStart(query.options.networkMode)) return

    const { signal } = (this.#current = new AbortController())
    const openedAt = Date.now()
    const reconnect = (error?: unknown): void => {
      if (!signal.aborted) this.#lose(error, openedAt)
    }
    const keepCleanup = (cleanup: unknown): void => {
      if (typeof cleanup !== 'function') return
      const clean = (): void => void new Promise((end) => end(cleanup())).catch(report)
      if (signal.aborted) clean()
      else signal.addEventListener('abort', clean)
    }
    const fail = (error: unknown): void =>
      reconnect(error ?? new Error(`The subscription of ${query.queryHash} failed with no reason.`))

    try {
      const { client, queryKey, meta } = query
      const result = this.options.subscribe({
        client,
        queryKey,
        meta,
        signal,
        isReconnect,
        reconnect,
        update: (updater) => void (signal.aborted || applyUpdate(query, updater)),
        resync: async () => (signal.aborted ? undefined : resync(query)),
      })
      if (typeof result === 'function') keepCleanup(result)
      else Promise.resolve(result).then(keepCleanup, fail)
    } catch (error) {
      fail(error)
    }
  }

  close(): void {
    this.#isClosed = true
    this.#stopWaking()
    this.#wait.stop()
    this.#current?.abort()
  }

  #lose(error: any, openedAt: number): void {
    this.#current!.abort()
    this.#current = undefined
    if (!isWithin(STEADY, openedAt)) this.#failureCount = 0
    const { reconnectDelay = jitteredBackoff, onSubscriptionError = report } = this.options
    this.#hasGivenUp = true
    callGuarded(() => {
      const delay =
        typeof reconnectDelay === 'function'
          ? reconnectDelay(this.#failureCount++, error)
          : reconnectDelay
      this.#hasGivenUp = delay === false
      if (delay !== false && !this.#isClosed) this.#wait.start(delay > 0 ? delay : 0)
    })
    if (error === undefined) return
    callGuarded(onSubscriptionError, error)
    this.#onFailure(error)
  }
}

/** Not through the client, which would tell other tabs: the gap was this one's. */
async function resync(query: AnyQuery): Promise<void> {
  if (!hasQueryFn(query)) return
  query.invalidate()
  await query.fetch(undefined, { cancelRefetch: true, trigger: 'invalidation' }).catch(noop)
}
