import { Deadline, type DeadlineQueue } from './deadlines'
import { environmentManager } from './environment'

const DEFAULT_GC_TIME = 5 * 60 * 1000

/** A cache entry that is removed some time after its last use. */
export abstract class Collectable extends Deadline {
  /** How long the entry stays once unused: the longest `gcTime` that it was ever given. */
  gcTime = 0
  /** @internal The entry's place in the order of its cache, or -1 while it is in none. */
  cacheOrder = -1

  /** @internal */
  constructor(client: { deadlines: DeadlineQueue }) {
    super(client.deadlines)
  }

  /** @internal */
  get isCached(): boolean {
    return this.cacheOrder >= 0
  }

  protected abstract get isObserved(): boolean

  /** Stops the entry's timers. */
  destroy(): void {
    this.deadlines.stop(this)
  }

  /** @internal Starts the wait for collection afresh, unless the entry is observed or gone. */
  collectIfUnused(): void {
    if (!this.isObserved && this.isCached) this.deadlines.start(this, this.gcTime)
  }

  protected extendGcTime(gcTime: number | undefined): void {
    gcTime ??= environmentManager.isServer() ? Infinity : DEFAULT_GC_TIME
    if (gcTime > this.gcTime) this.gcTime = gcTime
  }
}

export const inCacheOrder = <T extends Collectable>(entries: T[]): T[] =>
  entries.sort((a, b) => a.cacheOrder - b.cacheOrder)
