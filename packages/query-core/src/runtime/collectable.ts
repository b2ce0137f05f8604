import type { Deadline, DeadlineQueue } from './deadlines'
import { environmentManager } from './environment'

const DEFAULT_GC_TIME = 5 * 60 * 1000

/** A cache entry that is removed some time after its last use. */
export abstract class Collectable {
  /** How long the entry stays once unused: the longest `gcTime` that it was ever given. */
  gcTime = 0

  /** @internal */
  readonly deadlines: DeadlineQueue
  #collection: Deadline | undefined

  constructor(deadlines: DeadlineQueue) {
    this.deadlines = deadlines
  }

  /** Removes the entry, unless it is in use again. */
  protected abstract collect(): void

  /** Stops the entry's timers. */
  destroy(): void {
    this.cancelCollection()
  }

  protected get isCollectionScheduled(): boolean {
    return !!this.#collection && this.#collection.position >= 0
  }

  protected extendGcTime(gcTime: number | undefined): void {
    const fallback = environmentManager.isServer() ? Infinity : DEFAULT_GC_TIME
    this.gcTime = Math.max(this.gcTime, gcTime ?? fallback)
  }

  protected scheduleCollection(): void {
    const previous = this.#collection
    // In this order the queue is never empty in between, which would restart its timer.
    this.#collection = this.deadlines.schedule(this.gcTime, () => this.collect())
    this.deadlines.cancel(previous)
  }

  protected cancelCollection(): void {
    this.deadlines.cancel(this.#collection)
    this.#collection = undefined
  }
}
