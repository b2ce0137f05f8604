import type { Course } from '../../mutation/course'
import type { Layer } from '../../query/layer'
import type { AnyQuery } from '../../query/query'
import { onlineManager } from '../../runtime/onlineManager'
import { Timer } from '../../runtime/timer'
import { isDeepEqual } from '../../sharing/replaceEqualDeep'

/** What other writes show in a draft's query, though the server may never have it. */
export interface OtherWrites {
  /** The query's data without them. */
  settled: unknown
  /** Whether an outcome is to come. A failed write that keeps its layers has had its own. */
  areUnderWay: boolean
}

/** Nothing, if no other write's layer makes a difference to `shown`. */
export function otherWritesIn(
  query: AnyQuery | undefined,
  shown: unknown,
  isOwn: (course: Course) => boolean,
): OtherWrites | undefined {
  const layers = query?.layers
  const isOpen = ({ owner }: Layer): boolean => owner.phase !== 'succeeded'
  const others = layers?.all.filter((each) => isOpen(each) && !isOwn(each.owner.course))
  if (!layers || !others?.length) return undefined
  const settled = layers.apply(
    layers.all.filter((each) => !isOpen(each)),
    layers.confirmed,
  )
  if (isDeepEqual(settled, shown)) return undefined
  return { settled, areUnderWay: others.some(({ owner }) => owner.phase !== 'failed') }
}

const LONGEST_WAIT_BY_HAND = 2000

/**
 * Holds a save until other writes have ended: sent sooner, it would either carry a change that may be
 * undone, or overwrite one that is not. `save()` only waits so long, as such a write may be awaiting it.
 */
export class WaitForWrites {
  isWaiting = false
  #hasRunOut = false
  readonly #limit: Timer

  constructor(resume: () => void) {
    this.#limit = new Timer(() => {
      // Offline, it would only be queued behind them.
      this.#hasRunOut = onlineManager.isOnline()
      resume()
    })
  }

  /** Says whether the save that is due must go on waiting. */
  holds(others: OtherWrites | undefined, isByHand: boolean): boolean {
    if (!others?.areUnderWay || this.#hasRunOut) {
      this.end()
    } else {
      this.isWaiting = true
      if (isByHand && !this.#limit.isRunning) this.#limit.start(LONGEST_WAIT_BY_HAND)
    }
    return this.isWaiting
  }

  end(): void {
    this.isWaiting = this.#hasRunOut = false
    this.#limit.stop()
  }
}
