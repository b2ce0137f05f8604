import { callGuarded } from './callbacks'
import { timeoutManager, type ManagedTimerId } from './timeoutManager'

/** Timers overflow beyond this and fire at once, so longer waits are made in several legs. */
export const LONGEST_TIMER = 0x7fffffff

/** A delay that is not a finite number from 0 up means never. */
export const willEnd = (delay: number): boolean => delay >= 0 && delay < Infinity

/**
 * A wait that ends in work: a retry, a poll, a save. It has a timer of its own and reads no clock,
 * so neither a jump of the clock nor a test that clears other timers can shorten or stall it.
 */
export class Timer {
  readonly #onDue: () => void
  #id?: ManagedTimerId

  constructor(onDue: () => void) {
    this.#onDue = onDue
  }

  get isRunning(): boolean {
    return this.#id !== undefined
  }

  /** Starts the wait, or starts it afresh. */
  start(delay: number): void {
    this.stop()
    if (!willEnd(delay)) return
    const endLeg = (): void => {
      this.#id = undefined
      if (delay > LONGEST_TIMER) this.start(delay - LONGEST_TIMER)
      else callGuarded(this.#onDue)
    }
    this.#id = timeoutManager.setTimeout(endLeg, Math.min(delay, LONGEST_TIMER))
  }

  stop(): void {
    if (this.isRunning) timeoutManager.clearTimeout(this.#id)
    this.#id = undefined
  }
}
