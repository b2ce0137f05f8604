import { Deferred } from './deferred'
import { focusManager } from './focusManager'
import { onlineManager } from './onlineManager'
import { Timer } from './timer'
import { afterTurns } from './turns'

/**
 * - `online`: wait for the network before the first attempt and before retries.
 * - `offlineFirst`: always make the first attempt; retries wait.
 * - `always`: never wait.
 */
export type NetworkMode = 'online' | 'always' | 'offlineFirst'

export interface RetryOptions<TError> {
  /**
   * How many times to try again, or a function that decides. The default is 3 for observed queries
   * in a browser, and 0 for everything else.
   */
  retry?: boolean | number | ((failureCount: number, error: TError) => boolean)
  /** Milliseconds before a retry. The default starts at 1 second and doubles up to 30. */
  retryDelay?: number | ((failureCount: number, error: TError) => number)
  /** The default is `'online'`. */
  networkMode?: NetworkMode
  /** Set by the HTTP helpers: turns the `retry` and `retryDelay` that the app gave into those to follow. */
  _retryRules?: (given: RetryOptions<any>) => RetryOptions<any>
}

/** What happened to a loop between its start and its end. */
export type RetryAction<TError> =
  { type: 'failed'; failureCount: number; error: TError } | { type: 'pause' } | { type: 'continue' }

/** The promise turns from `resume` to the next attempt. */
export const TURNS_TO_RESUME = 2

export function networkAllowsStart(networkMode: NetworkMode | undefined): boolean {
  return (networkMode ?? 'online') !== 'online' || onlineManager.isOnline()
}

export const backoff = (failureCount: number): number => Math.min(1000 * 2 ** failureCount, 30_000)

export function allowsRetry<TError>(
  retry: NonNullable<RetryOptions<TError>['retry']>,
  failureCount: number,
  error: TError,
): boolean {
  return typeof retry === 'function'
    ? retry(failureCount, error)
    : retry === true || failureCount < +retry
}

export function delayOf<TError>(
  retryDelay: NonNullable<RetryOptions<TError>['retryDelay']>,
  failureCount: number,
  error: TError,
): number {
  return typeof retryDelay === 'function' ? retryDelay(failureCount, error) : retryDelay
}

/**
 * Makes attempts until one succeeds or the retries run out, pausing while it may not go on.
 *
 * Each wait is a promise made as the wait begins. Whoever ends it may be serving another request,
 * and a promise carries the loop's own async context over to the next attempt.
 */
export abstract class RetryLoop<TValue, TError> {
  /** While false, the next failure is final. */
  mayRetry = true
  /** Whether the loop has ended, by an outcome or by `stop`. */
  stopped = false

  readonly #options: RetryOptions<TError>
  readonly #defaultRetries: number

  #failureCount = 0
  #backoff?: Timer
  #backoffEnd?: Deferred<void>
  #pauseEnd?: Deferred<void>

  constructor(options: RetryOptions<TError>, defaultRetries: number) {
    this.#options = options
    this.#defaultRetries = defaultRetries
  }

  protected abstract attempt(failureCount: number): TValue | PromiseLike<TValue>
  protected abstract onProgress(action: RetryAction<TError>): void
  /** This and `onFailure` are to call `stop`. */
  protected abstract onSuccess(value: TValue): void
  protected abstract onFailure(error: TError): void

  /** A further condition on every attempt. */
  protected hasTurn(): boolean {
    return true
  }

  get isBackingOff(): boolean {
    return !!this.#backoff?.isRunning
  }

  canStart(): boolean {
    return networkAllowsStart(this.#options.networkMode) && this.hasTurn()
  }

  start(): void {
    if (this.stopped) return
    if (this.canStart()) this.#tryOnce()
    else this.#pause(() => this.#tryOnce())
  }

  /** Ends a pause, if its reason has gone. */
  resume(): void {
    if (!this.#pauseEnd || !this.#canContinue()) return
    this.#pauseEnd.resolve()
    this.#pauseEnd = undefined
  }

  /** Cuts short the wait before a retry, if that is what it is doing. */
  retryNow(): void {
    this.#backoff?.stop()
    this.#backoffEnd?.resolve()
  }

  /** Ends the loop. The outcome of an attempt under way is ignored. */
  stop(): void {
    this.stopped = true
    this.#backoff?.stop()
  }

  /** Retries also wait for focus, so that a hidden page does not hammer a failing server. */
  #canContinue(): boolean {
    if (!this.#failureCount) return this.canStart()
    const hasNetwork = this.#options.networkMode === 'always' || onlineManager.isOnline()
    return hasNetwork && focusManager.isFocused() && this.hasTurn()
  }

  #pause(proceed: () => void): void {
    this.#pauseEnd = new Deferred()
    // In two turns, so that loops resumed together have all left their pause before any goes on.
    void this.#pauseEnd.promise
      .then(() => this.stopped || this.onProgress({ type: 'continue' }))
      .then(() => this.stopped || proceed())
    this.onProgress({ type: 'pause' })
  }

  #tryOnce(): void {
    let outcome: Promise<TValue>
    try {
      outcome = Promise.resolve(this.attempt(this.#failureCount))
    } catch (error) {
      outcome = Promise.reject(error)
    }
    outcome.then(
      (value) => this.stopped || this.onSuccess(value),
      (error: TError) => afterTurns(1, () => this.stopped || this.#retryOrFail(error)),
    )
  }

  #retryOrFail(error: TError): void {
    let delay: number | undefined
    try {
      delay = this.delayBeforeRetry(error)
    } catch (optionError) {
      // A `retry` or `retryDelay` function that throws must not leave the work pending for ever.
      return this.onFailure(optionError as TError)
    }
    if (delay === undefined) return this.onFailure(error)

    const retry = () =>
      afterTurns(1, () => this.stopped || (this.mayRetry ? this.#tryOnce() : this.onFailure(error)))
    this.#backoffEnd = new Deferred()
    void this.#backoffEnd.promise.then(
      () => this.stopped || (this.#canContinue() ? retry() : this.#pause(retry)),
    )
    this.onProgress({ type: 'failed', failureCount: ++this.#failureCount, error })
    if (this.stopped) return
    this.#backoff ??= new Timer(() => this.retryNow())
    this.#backoff.start(delay > 0 ? +delay : 0)
  }

  protected delayBeforeRetry(error: TError): number | undefined {
    const count = this.#failureCount
    const options = this.#options._retryRules?.(this.#options) ?? this.#options
    const delay = delayOf(options.retryDelay ?? backoff, count, error)
    const wanted = allowsRetry(options.retry ?? this.#defaultRetries, count, error)
    return wanted && this.mayRetry ? (delay ?? 0) : undefined
  }
}
