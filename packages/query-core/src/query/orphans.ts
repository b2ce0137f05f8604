import { notifyManager } from '../runtime/notifyManager'
import { afterTurns } from '../runtime/turns'
import type { AnyQuery } from './query'

/** The queries that have left a cache while observed. Their observers wait for the key's next data. */
export class Orphans {
  /**
   * Set for the render that shows a removed query going idle. Any other render makes the query
   * again and fetches it, as apps expect after a sign-in. This one was not the app's doing.
   */
  #isResting = false
  readonly #byHash = new Map<string, Set<AnyQuery>>()

  add(query: AnyQuery): void {
    this.#byHash.set(query.queryHash, (this.#byHash.get(query.queryHash) ?? new Set()).add(query))
    if (query.state.fetchStatus === 'idle') return
    let willRender = false
    notifyManager.schedule(() => (this.#isResting ||= willRender && query.observers.length > 0))
    // The cache's subscribers have heard the last of it.
    query.state = { ...query.state, fetchStatus: 'idle' }
    for (const observer of query.observers.slice()) {
      const shown = observer.getCurrentResult()
      observer.onQueryUpdate()
      willRender ||= observer.isNews(shown)
    }
  }

  delete(query: AnyQuery): void {
    const orphans = this.#byHash.get(query.queryHash)
    if (orphans?.delete(query) && !orphans.size) this.#byHash.delete(query.queryHash)
    if (!this.#byHash.size) this.#isResting = false
  }

  /** Moves the observers of the key's orphans to `successor`, once that has data. */
  passTo(successor: AnyQuery): void {
    if (!this.#byHash.size || !successor.isCached || successor.state.data === undefined) return
    for (const orphan of this.#byHash.get(successor.queryHash) ?? []) {
      for (const observer of orphan.observers.slice()) observer.follow(successor)
    }
  }

  /** Whether a render is to stay with `query`. Once one has committed, the next is the app's. */
  keeps(query: AnyQuery, isCommit: boolean): boolean {
    if (!this.#isResting || query.isCached) return false
    if (isCommit) afterTurns(1, () => (this.#isResting = false))
    return true
  }
}
