import type * as Freshet from '@freshet/query-core'
import { vi } from 'vitest'

export type Library = typeof Freshet

/** More promise turns than any operation takes between two timers. */
const TURNS = 80
const START = 1_000_000
const END = START + 100

/** Notes what happens at which millisecond, and how many promise turns after the last timer. */
export class Timeline {
  readonly entries: string[] = []
  #turn = 0

  mark = (label: string, withTurn = true): void => {
    this.entries.push(`${Date.now() - START} ms, turn ${withTurn ? this.#turn : '?'}: ${label}`)
  }

  /** Notes when a promise settles. */
  follow = (promise: unknown, label = 'call'): void => {
    void Promise.resolve(promise).then(
      () => this.mark(`${label} resolves`),
      () => this.mark(`${label} rejects`),
    )
  }

  static start(): Timeline {
    vi.clearAllTimers()
    vi.setSystemTime(START)
    return new Timeline()
  }

  /** Runs `action`, and then the timers one by one, with the promise turns of each in between. */
  async play(action: () => unknown): Promise<string[]> {
    let isOver = false
    setTimeout(() => (isOver = true), END - Date.now())
    await this.task(action)
    // Vitest's own functions run all the timers of one millisecond together.
    while (!isOver) await this.task(() => (setTimeout as any).clock.next())
    return this.entries
  }

  async task(action: () => unknown): Promise<void> {
    const count = async () => {
      for (this.#turn = 0; this.#turn < TURNS; this.#turn++) await undefined
    }
    const counting = count()
    action()
    await counting
  }
}
