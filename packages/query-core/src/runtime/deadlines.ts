import { callGuarded } from './callbacks'
import { areTimersFake, Clock } from './clock'
import { heapPlace, heapRemove } from './heap'
import { timerFor } from './housekeeping'
import { Opaque } from './opaque'
import { LONGEST_TIMER, willEnd } from './timer'

/** Something that can wait in a queue. It is its own heap item, so waiting allocates nothing. */
export abstract class Deadline extends Opaque {
  /** @internal */
  dueAt = 0
  /** @internal */
  dueOrder = 0
  /** @internal */
  heapIndex = -1
  /** @internal */
  readonly deadlines: DeadlineQueue

  constructor(deadlines: DeadlineQueue) {
    super()
    this.deadlines = deadlines
  }

  /** @internal */
  abstract onDue(): void
}

/** When one client's entries go stale and are collected, behind one timer. */
export class DeadlineQueue {
  readonly #heap: Deadline[] = []
  readonly #timer = timerFor(this)
  #order = 0
  #timerDue = Infinity
  #timerSource?: unknown
  readonly #clock = new Clock()
  #holds = 0

  /** Starts a wait, or starts it afresh. */
  start(deadline: Deadline, delay: number): void {
    if (!willEnd(delay)) return this.stop(deadline)
    if (deadline.heapIndex < 0) this.#timer.count?.(deadline, 1)
    const now = this.#clock.now()
    const dueAt = now + delay
    deadline.dueAt = dueAt === (dueAt | 0) ? dueAt | 0 : dueAt
    deadline.dueOrder = this.#order++
    heapPlace(this.#heap, deadline)
    if (dueAt < this.#timerDue || this.#mayHaveLostTimer()) this.#arm(now)
  }

  stop(deadline: Deadline): void {
    if (deadline.heapIndex < 0) return
    heapRemove(this.#heap, deadline)
    this.#timer.count?.(deadline, -1)
    // Otherwise the timer stays: waking for nothing is cheaper than moving it on every stop.
    if (!this.#heap.length) this.#arm(0)
  }

  isDueWithin(deadline: Deadline, delay: number): boolean {
    if (deadline.heapIndex < 0 || this.#mayHaveLostTimer()) return false
    return deadline.dueAt <= this.#clock.now() + delay
  }

  /** Runs `changes`, and only then sets the timer. */
  hold<T>(changes: () => T): T {
    this.#holds++
    try {
      return changes()
    } finally {
      this.#holds--
      const first = this.#heap[0]
      if (!first || first.dueAt < this.#timerDue) this.#arm(this.#clock.now())
    }
  }

  /** Runs what is due. What that schedules waits for the next timer, even with no delay. */
  wake(due: number): void {
    const now = this.#clock.reach(due)
    const firstNew = this.#order
    this.#disarm()
    this.hold(() => {
      for (let next; (next = this.#heap[0]) && next.dueAt <= now && next.dueOrder < firstNew;) {
        this.stop(next)
        callGuarded((due) => due.onDue(), next)
      }
    })
  }

  /** Tests swap their fake timers, and clear them. */
  #mayHaveLostTimer(): boolean {
    return this.#timerSource !== setTimeout || areTimersFake()
  }

  #disarm(): void {
    this.#timer.clear()
    this.#timerDue = Infinity
  }

  #arm(now: number): void {
    if (this.#holds) return
    const first = this.#heap[0]
    // One that is about to fire stays, as a fake clock would put its successor a millisecond later.
    if (first?.dueAt !== now || this.#timerDue !== now) this.#disarm()
    if (!first) return
    const delay = Math.min(Math.max(first.dueAt - now, 0), LONGEST_TIMER)
    this.#timerDue = now + delay
    this.#timerSource = setTimeout
    this.#timer.set(this.#timerDue, delay)
  }
}
