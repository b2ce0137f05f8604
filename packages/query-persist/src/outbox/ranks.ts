import type { QueryClient } from '@freshet/query-core'
import { revise, setRank, type Course, type PersistencePort } from '@freshet/query-core/internal'

/**
 * Keeps a new page's writes behind the stored ones. A rank starts from the clock, which may have been set
 * back, so it is only final once the stored ranks have been read. No record is written before that: the
 * page could die, or another tab read the record, before it was corrected.
 */
export class Ranks {
  readonly #client: QueryClient
  readonly #port: PersistencePort
  /** Missing once the ranks are final. */
  #waiting: Array<() => void> | undefined = []

  constructor(client: QueryClient, port: PersistencePort) {
    this.#client = client
    this.#port = port
  }

  /** Calls `store` at once if the ranks are final, and otherwise the moment that they are. */
  whenFinal<T>(store: () => Promise<T>): Promise<T> {
    const waiting = this.#waiting
    return waiting ? new Promise((resolve) => waiting.push(() => resolve(store()))) : store()
  }

  /** Puts what this page has submitted, and will submit, behind `lastStored`. */
  goBehind(lastStored: number, isCopy: (course: Course) => boolean): void {
    const port = this.#port
    port.noteRank(lastStored)
    if (!this.#waiting) return
    // Those that are not durable too, as one may need the item of one that is.
    const own = this.#client
      .getMutationCache()
      .findAll({ status: 'pending' })
      .map((mutation) => port.courseOf(mutation))
      .filter((course) => course.awaitsOutcome && !isCopy(course))
      .sort((a, b) => a.rank - b.rank)
    if (own[0] && own[0].rank <= lastStored) {
      port.batch(() => {
        for (const course of own) setRank(course, port.nextRank())
        for (const course of own) revise(course, (value) => value)
      })
    }
    this.makeFinal()
  }

  makeFinal(): void {
    const waiting = this.#waiting ?? []
    this.#waiting = undefined
    for (const store of waiting) store()
  }
}
