import { notifyManager, type InvalidateQueryFilters, type QueryClient } from '@freshet/query-core'
import type { AnyQuery, GatedFetch, PersistencePort } from '@freshet/query-core/internal'
import type { QuerySnapshot } from './arrivals'
import { DormantQueries } from './dormantQueries'
import { STORED_MODES, type Shelves, type StoredMode } from './storage/queryShelf'
import { PAGE } from './storage/store'

export interface RestoreSteps {
  /** Resolves once all is restored, writes and drafts too. */
  restored: Promise<void>
  /** What no query may be shown before. */
  after: Promise<unknown>
  /** The stored writes are ready to be shown, so a list need not be shown without them first. */
  writesRead: Promise<unknown>
  /** Whether a write is pending here, or is about to be taken up as such. */
  isPending(writeId: string): boolean
  /** Whether storage is known to hold no write and no draft. */
  holdsNoWork(): Promise<boolean>
}

interface RestoreParts extends RestoreSteps {
  client: QueryClient
  port: PersistencePort
  shelves: Shelves
  /** False once what is being read must no longer be used. */
  isCurrent(): boolean
  apply(snapshot: QuerySnapshot, mode: StoredMode): void
  remove(filters: InvalidateQueryFilters): void
}

const isWanted = (fetch: GatedFetch): boolean => fetch.isForced || fetch.isStillWanted()

/**
 * One start's way from the shelves into the cache, and the fetches that wait for it.
 *
 * A query that the app asks for meanwhile has its own record read ahead of the rest, and waits for no
 * more. It waits for all where the rest may bear on it: when stored writes or drafts have yet to be laid
 * over it, or when something has been invalidated, removed or changed.
 */
export class QueryRestore {
  readonly #parts: RestoreParts
  readonly #dormant: DormantQueries
  readonly #removals: InvalidateQueryFilters[] = []
  readonly #invalidations: InvalidateQueryFilters[] = []
  /** By hash. Each resolves when the fetches of that query may go on. */
  readonly #waits = new Map<string, { query: AnyQuery; ready: Promise<void> }>()
  /** The hashes of those that were read ahead. The cache has known better than their records since. */
  readonly #ahead = new Set<string>()
  #holdsNoWork: Promise<boolean> | undefined
  #isLoaded = false
  #isRestored = false

  constructor(parts: RestoreParts) {
    this.#parts = parts
    this.#dormant = DormantQueries.of(parts.client)
    void parts.restored.then(() => {
      this.#isRestored = true
      this.#waits.clear()
      this.#ahead.clear()
      // One that began offline has not come to the gate, and would go on reconnecting.
      for (const fetch of parts.port.pausedFetches())
        if (!fetch.isForPage && !isWanted(fetch)) fetch.skip()
    })
  }

  /** Whether the shelves have been read, and know what they hold. */
  get isLoaded(): boolean {
    return this.#isLoaded
  }

  /** Puts what `loading` gives for each mode into the cache. Gives the queries that were there before. */
  async run(loading: Promise<QuerySnapshot[][]>): Promise<AnyQuery[]> {
    const { client, port, after, writesRead, isCurrent, apply, remove } = this.#parts
    const cache = client.getQueryCache()
    const endWait = this.#dormant.awaitRestore()
    for (const query of cache.getAll()) this.readAhead(query)

    const [loaded] = await Promise.all([loading, after, writesRead])
    this.#isLoaded = true
    const earlier = isCurrent() ? cache.getAll() : []
    const isBehind = ({ queryHash }: { queryHash: string }): boolean => !this.#ahead.has(queryHash)
    notifyManager.batch(() => {
      if (!isCurrent()) return endWait()
      for (const filters of this.#removals) remove(filters)
      STORED_MODES.forEach((mode, i) => {
        const wasPaged = loaded[i]!.length > PAGE
        for (const snapshot of loaded[i]!) {
          const query = wasPaged && cache.get(snapshot.queryHash)
          // Another tab may have stored that write's effect before the record's page was read.
          if (query && port.writesAwaitingData(query).length) continue
          if (isBehind(snapshot)) apply(snapshot, mode)
        }
      })
      for (const filters of this.#invalidations)
        for (const query of cache.findAll(filters)) if (isBehind(query)) query.invalidate()
      endWait()
    })
    return earlier
  }

  onInvalidate(filters: InvalidateQueryFilters): void {
    if (!this.#isLoaded) this.#invalidations.push(filters)
  }

  onRemove(filters: InvalidateQueryFilters): void {
    if (this.#isLoaded) this.#parts.remove(filters)
    else this.#removals.push(filters)
  }

  /** Once for each key, as its record does not follow the cache until the restore is over. */
  readAhead(query: AnyQuery): void {
    if (this.#isLoaded || query.state.data !== undefined || this.#waits.has(query.queryHash)) return
    const { restored } = this.#parts
    const ready = this.#tryAhead(query).then(
      (isReady) => (isReady ? undefined : restored),
      () => restored,
    )
    this.#waits.set(query.queryHash, { query, ready: Promise.race([ready, restored]) })
  }

  gate(fetch: GatedFetch): unknown {
    if (this.#isRestored) return fetch.load()
    const wait = this.#waits.get(fetch.query.queryHash)
    return (wait?.query === fetch.query ? wait.ready : this.#parts.restored).then(() => {
      if (fetch.signal.aborted) return undefined
      return isWanted(fetch) ? fetch.load() : fetch.skip()
    })
  }

  async #tryAhead(query: AnyQuery): Promise<boolean> {
    const { shelves, after, holdsNoWork, apply } = this.#parts
    // Its maker may be about to give it data.
    await undefined
    if (query.state.data !== undefined || !this.#mayGoAhead(query)) return false
    const [snapshots, isAlone] = await Promise.all([
      Promise.all(STORED_MODES.map((mode) => shelves[mode].load(query.queryHash))),
      (this.#holdsNoWork ??= holdsNoWork()),
      after,
    ])
    if (!isAlone || snapshots.includes(undefined) || !this.#mayGoAhead(query)) return false
    this.#ahead.add(query.queryHash)
    notifyManager.batch(() =>
      STORED_MODES.forEach((mode, i) => snapshots[i] && apply(snapshots[i], mode)),
    )
    return true
  }

  #mayGoAhead(query: AnyQuery): boolean {
    const { client, port, isCurrent } = this.#parts
    const isQuiet =
      !this.#removals.length && !this.#invalidations.length && !this.#dormant.hasMissed
    return (
      isQuiet &&
      !port.writesAwaitingData(query).length &&
      !this.#isLoaded &&
      isCurrent() &&
      query === client.getQueryCache().get(query.queryHash)
    )
  }
}
