import { advise } from './advice'

/** What a timer calls. */
export type TimeoutCallback = (_: void) => void

/** What a provider's `setTimeout` returns: a number, or an object such as Node's `Timeout`. */
export type ManagedTimerId = number | { [Symbol.toPrimitive]: () => number }

/** The timer functions that Freshet runs on. */
export interface TimeoutProvider<TTimerId extends ManagedTimerId = ManagedTimerId> {
  readonly setTimeout: (callback: TimeoutCallback, delay: number) => TTimerId
  readonly clearTimeout: (timeoutId: TTimerId | undefined) => void
  readonly setInterval: (callback: TimeoutCallback, delay: number) => TTimerId
  readonly clearInterval: (intervalId: TTimerId | undefined) => void
}

/** Stands between Freshet and the platform's timers, so that an app can supply its own. */
class Timers {
  // The global object itself, so that fake timers installed later are picked up.
  #provider: TimeoutProvider<any> = globalThis
  #used = false

  /** Replaces the timer functions. Call it before any timer is set. */
  setTimeoutProvider<TTimerId extends ManagedTimerId>(provider: TimeoutProvider<TTimerId>): void {
    if (this.#used && provider !== this.#provider) advise('late-timeout-provider')
    this.#provider = provider
    this.#used = false
  }

  setTimeout(callback: TimeoutCallback, delay: number): ManagedTimerId {
    this.#used = true
    return this.#provider.setTimeout(callback, delay)
  }

  clearTimeout(timeoutId: ManagedTimerId | undefined): void {
    this.#provider.clearTimeout(timeoutId)
  }

  setInterval(callback: TimeoutCallback, delay: number): ManagedTimerId {
    this.#used = true
    return this.#provider.setInterval(callback, delay)
  }

  clearInterval(intervalId: ManagedTimerId | undefined): void {
    this.#provider.clearInterval(intervalId)
  }
}

/** The type of `timeoutManager`. */
export type TimeoutManager = Timers

/** Makes all of Freshet's timers, so that an app can supply its own. */
export const timeoutManager: TimeoutManager = /* @__PURE__ */ new Timers()
