import { setImmediate as settlePromises } from 'node:timers/promises'

interface Timer {
  at: number
  run(): void
  isWanted(): boolean
}

/** Fake time. Each timer is a task of its own, after which a browser could paint. */
export class Clock {
  /** The true time, by which timers run. */
  now = 10 ** 12
  /** How far `Date.now()` is ahead of it. */
  skew = 0
  /** The next to run is last. */
  readonly #timers: Timer[] = []

  after(ms: number, run: () => void, isWanted = () => true): void {
    const at = this.now + Math.max(0, ms)
    const place = this.#timers.findLastIndex((timer) => timer.at > at) + 1
    this.#timers.splice(place, 0, { at, run, isWanted })
  }

  async pass(ms: number, afterEachTask: () => void): Promise<void> {
    const end = this.now + ms
    for (;;) {
      await settlePromises()
      afterEachTask()
      while (this.#timers.at(-1)?.isWanted() === false) this.#timers.pop()
      if ((this.#timers.at(-1)?.at ?? Infinity) > end) break
      const { at, run } = this.#timers.pop()!
      this.now = at
      run()
    }
    this.now = end
  }
}
