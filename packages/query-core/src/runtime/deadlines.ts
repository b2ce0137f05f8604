import { callGuarded } from './callbacks'
import { heapInsert, heapRemove, type HeapItem } from './heap'
import { timeoutManager, type ManagedTimerId } from './timeoutManager'

/** Timers overflow beyond this and fire at once, so longer waits are made in several legs. */
const LONGEST_TIMER = 2 ** 31 - 1

export interface Deadline extends HeapItem {
  readonly task: () => void
  /** Somebody waits for this one (a retry, a poll), unlike housekeeping. */
  readonly awaited: boolean
}

/** All that a timer holds. `strong` is only set while a deadline is awaited. */
interface Tether {
  strong: DeadlineQueue | undefined
  readonly weak: { deref(): DeadlineQueue | undefined }
}

// Made out here so that the callback closes over the tether alone.
const wakerOf = (tether: Tether) => (): void => (tether.strong ?? tether.weak.deref())?.wake()

/**
 * Every wait of one client, behind one timer. While only housekeeping is queued, the timer keeps
 * neither a Node process running nor a dropped client in memory.
 */
export class DeadlineQueue {
  readonly #heap: Deadline[] = []
  readonly #tether: Tether = {
    strong: undefined,
    weak: typeof WeakRef === 'function' ? new WeakRef(this) : { deref: () => this },
  }
  #sequence = 0
  #awaitedCount = 0
  #timer: ManagedTimerId | undefined
  #timerDue = Infinity
  #timerSource: unknown
  /** How far `Date.now()` is known to lag behind the timers: it can be set back, or frozen. */
  #clockLag = 0
  #waking = false

  /** Runs `task` after `delay` ms. A delay that is not a finite number from 0 up means never. */
  schedule(delay: number, task: () => void, awaited = false): Deadline | undefined {
    if (!(delay >= 0 && delay < Infinity)) return undefined
    const now = this.#now()
    const deadline = { at: now + delay, sequence: this.#sequence++, position: -1, task, awaited }
    heapInsert(this.#heap, deadline)
    if (awaited && !this.#awaitedCount++) this.#updateHold()
    // A timer from before a test swapped its fake clock will never fire.
    if (deadline.at < this.#timerDue || this.#timerSource !== setTimeout) this.#arm(now)
    return deadline
  }

  cancel(deadline: Deadline | undefined): void {
    if (!deadline || deadline.position < 0) return
    heapRemove(this.#heap, deadline)
    if (deadline.awaited && !--this.#awaitedCount) this.#updateHold()
    // Otherwise the timer stays: waking for nothing is cheaper than moving it on every cancel.
    if (!this.#heap.length) this.#arm(0)
  }

  /** Runs what is due. What those tasks schedule waits for the next timer, even with no delay. */
  wake(): void {
    this.#clockLag += Math.max(0, this.#timerDue - this.#now())
    const now = this.#now()
    const firstNew = this.#sequence
    this.#timer = undefined
    this.#waking = true
    for (let next; (next = this.#heap[0]) && next.at <= now && next.sequence < firstNew;) {
      this.cancel(next)
      callGuarded(next.task, undefined)
    }
    this.#waking = false
    this.#arm(this.#now())
  }

  #now(): number {
    return Date.now() + this.#clockLag
  }

  #arm(now: number): void {
    if (this.#waking) return
    if (this.#timer !== undefined) timeoutManager.clearTimeout(this.#timer)
    this.#timer = undefined
    this.#timerDue = Infinity
    const first = this.#heap[0]
    if (!first) return
    const delay = Math.min(Math.max(first.at - now, 0), LONGEST_TIMER)
    this.#timerDue = now + delay
    this.#timerSource = setTimeout
    this.#timer = timeoutManager.setTimeout(wakerOf(this.#tether), delay)
    this.#updateHold()
  }

  #updateHold(): void {
    const held = this.#awaitedCount > 0
    const nodeTimer = this.#timer as { ref?(): void; unref?(): void } | undefined
    this.#tether.strong = held ? this : undefined
    nodeTimer?.[held ? 'ref' : 'unref']?.()
  }
}

const queues = /* @__PURE__ */ new WeakMap<object, DeadlineQueue>()

/** The queue of a client, made on first use. */
export function deadlinesOf(client: object): DeadlineQueue {
  let queue = queues.get(client)
  if (!queue) queues.set(client, (queue = new DeadlineQueue()))
  return queue
}
