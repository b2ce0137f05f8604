const FIRST_DELAY = 1000
const LONGEST_DELAY = 30_000

export type Access = 'read' | 'write'

/** When to try again what storage failed to do: with backoff, and sooner once it is seen to work. */
export class RetrySchedule {
  readonly #isDue: () => boolean
  readonly #retry: () => Promise<void>
  /** One early try for each per wait, or a record that never fits would be tried with every other. */
  readonly #hasPrompted = new Set<Access>()
  #delay = FIRST_DELAY
  #timer: ReturnType<typeof setTimeout> | undefined
  #running: Promise<void> | undefined
  #isStopped = false

  constructor(isDue: () => boolean, retry: () => Promise<void>) {
    this.#isDue = isDue
    this.#retry = retry
  }

  later(): void {
    if (this.#isStopped || this.#timer !== undefined) return
    this.#timer = setTimeout(() => {
      this.#timer = undefined
      this.#hasPrompted.clear()
      this.#delay = this.#isDue() ? Math.min(2 * this.#delay, LONGEST_DELAY) : FIRST_DELAY
      void this.now()
    }, this.#delay)
    // Node would otherwise keep running for it.
    this.#timer.unref?.()
  }

  onWorking(access: Access): void {
    if (this.#running || this.#hasPrompted.has(access) || !this.#isDue()) return
    this.#hasPrompted.add(access)
    void this.now()
  }

  async now(): Promise<void> {
    if (this.#isStopped || !this.#isDue()) return
    await (this.#running ??= this.#retry().finally(() => {
      this.#running = undefined
      if (!this.#isDue()) this.#reset()
      if (this.#isDue() || this.#hasPrompted.size) this.later()
    }))
  }

  stop(): void {
    this.#isStopped = true
    this.#reset()
  }

  #reset(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.#delay = FIRST_DELAY
  }
}
