import {
  hashKey,
  notifyManager,
  partialMatchKey,
  type CacheMode,
  type InvalidateQueryFilters,
  type QueryCacheNotifyEvent,
  type QueryClient,
} from '@freshet/query-core'
import type { AnyQuery, GatedFetch, PersistencePort } from '@freshet/query-core/internal'
import {
  applySnapshot,
  LONG_QUEUE,
  snapshotOf,
  whileArriving,
  type QuerySnapshot,
} from './arrivals'
import { DormantQueries } from './dormantQueries'
import type { QueryShelf } from './storage/queryShelf'

/** Changes within this many milliseconds share one transaction. */
const WRITE_DELAY = 50

/** The same for a query under a long queue, which changes with each write and may be large. */
const LONG_QUEUE_DELAY = 1000

type StoredMode = Exclude<CacheMode, 'volatile'>

const STORED_MODES: StoredMode[] = ['permanent', 'session']

interface Stored extends Pick<QuerySnapshot, 'data' | 'dataUpdatedAt' | 'isInvalidated'> {
  mode: CacheMode
  /** It was stored under a long queue, as stale. */
  mayLag?: boolean
}

/** Keeps the shelves in step with the query cache. A change costs one record, however many there are. */
export class StoredQueries {
  readonly #client: QueryClient
  readonly #port: PersistencePort
  readonly #shelves: Record<StoredMode, QueryShelf>
  readonly #defaultMode: CacheMode
  readonly #stored = new WeakMap<AnyQuery, Stored>()
  /** A mode stays with its query, as the next observer's options may not repeat it. */
  readonly #modes = new WeakMap<AnyQuery, CacheMode>()
  readonly #collected = new WeakSet<AnyQuery>()
  readonly #stops: Array<() => void> = []
  #changed = new Map<string, [snapshot: QuerySnapshot | undefined, mode: CacheMode]>()
  #timer: ReturnType<typeof setTimeout> | undefined
  /** Whether a change is waiting whose loss nothing would mend after a reload. */
  #isUrgent = false
  #saved: Promise<unknown> = Promise.resolve()
  /** Goes up when what is being read from storage must no longer be used. */
  #epoch = 0

  constructor(
    client: QueryClient,
    port: PersistencePort,
    shelves: Record<StoredMode, QueryShelf>,
    defaultMode: CacheMode,
  ) {
    this.#client = client
    this.#port = port
    this.#shelves = shelves
    this.#defaultMode = defaultMode
  }

  /** Loads the shelves into the cache, no sooner than `after`. Fetches wait for `restored`, which includes this. */
  async start(restored: Promise<void>, after: Promise<unknown>): Promise<void> {
    const cache = this.#client.getQueryCache()
    const epoch = this.#epoch
    let isRestoring = true
    let isLoaded = false
    const removals: InvalidateQueryFilters[] = []
    const invalidations: InvalidateQueryFilters[] = []
    const stopNoting = this.#port.extend({ onInvalidate: (filters) => invalidations.push(filters) })
    const endWait = DormantQueries.of(this.#client).awaitRestore()
    void restored.then(() => {
      isRestoring = false
      // One that began offline has not come to the gate, and would go on reconnecting.
      for (const fetch of this.#port.pausedFetches())
        if (!fetch.isForPage && !isWanted(fetch)) fetch.skip()
    })
    this.#stops.push(
      stopNoting,
      this.#port.extend({
        onRemove: (filters) => (isLoaded ? this.#removeStored(filters) : removals.push(filters)),
        onCollect: (query) => this.#collected.add(query),
      }),
      cache.subscribe((event) => this.#onEvent(event)),
      this.#port.gateFetches(
        (fetch) => (isRestoring ? afterRestore(fetch, restored) : fetch.load()),
        true,
      ),
    )

    const loading = Promise.all(STORED_MODES.map((mode) => this.#shelves[mode].loadAll()))
    this.#saved = loading
    const [loaded] = await Promise.all([loading, after])
    stopNoting()
    isLoaded = true
    if (epoch !== this.#epoch) return endWait()
    for (const filters of removals) this.#removeStored(filters)
    notifyManager.batch(() => {
      STORED_MODES.forEach((mode, i) =>
        loaded[i]!.forEach((snapshot) => this.#restore(snapshot, mode)),
      )
      for (const filters of invalidations)
        for (const query of cache.findAll(filters)) query.invalidate()
      endWait()
    })
    for (const query of cache.getAll()) this.#noteChange(query)
  }

  /**
   * A write has left storage, so its effect must go in at once. Under a long queue that would encode
   * the whole query for each write; there it is stored as stale instead, and may lag a little.
   */
  flushForWrite(): void {
    if (this.#isUrgent) void this.flush()
  }

  flush(): Promise<unknown> {
    this.#isUrgent = false
    clearTimeout(this.#timer)
    const changed = [...this.#changed]
    const epoch = this.#epoch
    this.#timer = undefined
    this.#changed = new Map()
    const saveTo = (shelf: StoredMode): Promise<void> =>
      this.#shelves[shelf].save(
        changed.map(([hash, [snapshot, mode]]) => [hash, mode === shelf ? snapshot : undefined]),
      )
    return (this.#saved = this.#saved.then(async () => {
      if (epoch === this.#epoch) await Promise.all(STORED_MODES.map(saveTo))
    }))
  }

  /** Drops what has not been written, and resolves once nothing is being written. */
  async forgetAll(): Promise<void> {
    this.#epoch++
    this.#changed.clear()
    await this.#saved
    for (const mode of STORED_MODES) this.#shelves[mode].forgetAll()
  }

  /** Holds further writes back until `work` is done. */
  saveAfter(work: Promise<unknown>): void {
    this.#saved = Promise.allSettled([this.#saved, work])
  }

  stop(): void {
    for (const stop of this.#stops.splice(0)) stop()
  }

  #onEvent({ type, query }: QueryCacheNotifyEvent): void {
    if (type === 'removed') return this.#onRemoved(query)
    if (type === 'added' && query.state.data === undefined) void this.#reload(query)
    if (type !== 'observerResultsUpdated') this.#noteChange(query)
  }

  /** A collected query stays in storage. It will miss invalidations there, so it counts as stale. */
  #onRemoved(query: AnyQuery): void {
    const state = this.#port.confirmedState(query)
    if (!this.#collected.delete(query)) this.#enqueue(query, undefined)
    else if (state.data !== undefined && !state.isInvalidated) {
      this.#enqueue(query, snapshotOf(query, { ...state, isInvalidated: true }))
    }
  }

  /** Of a query that is only in storage, nothing but the key can be tested. */
  #removeStored({ queryKey = [], exact, predicate, type }: InvalidateQueryFilters): void {
    if (predicate || type === 'active') return
    for (const mode of STORED_MODES) {
      for (const [queryHash, key] of this.#shelves[mode].keys()) {
        const isMatch = exact ? hashKey(key) === hashKey(queryKey) : partialMatchKey(key, queryKey)
        if (isMatch && !this.#client.getQueryCache().get(queryHash))
          this.#schedule(queryHash, undefined, mode)
      }
    }
  }

  async #reload(query: AnyQuery): Promise<void> {
    const { queryHash } = query
    const epoch = this.#epoch
    const mode = STORED_MODES.find((each) => this.#shelves[each].has(queryHash))
    if (!mode) return
    // Its maker may be about to give it data.
    await Promise.resolve()
    if (query.state.data !== undefined) return
    await this.flush()
    const snapshot = await this.#shelves[mode].load(queryHash)
    const isCurrent =
      this.#stops.length &&
      epoch === this.#epoch &&
      query === this.#client.getQueryCache().get(queryHash)
    if (snapshot && isCurrent) this.#restore(snapshot, mode)
  }

  #restore(snapshot: QuerySnapshot, mode: StoredMode): void {
    const { queryHash, dataUpdatedAt, isInvalidated } = snapshot
    const existing = this.#client.getQueryCache().get(queryHash)
    const wasRemoved = this.#changed.has(queryHash) && !existing
    // The clock has been set back since it was stored.
    const isMisdated = dataUpdatedAt > Date.now()
    const hasNewer =
      existing?.state.data !== undefined &&
      (isMisdated || existing.state.dataUpdatedAt >= dataUpdatedAt)
    if (
      !this.#stops.length ||
      wasRemoved ||
      hasNewer ||
      (existing && this.#modeOf(existing) === 'volatile')
    )
      return

    const wasInvalidated = existing?.state.isInvalidated
    whileArriving(() => {
      const query = applySnapshot(this.#client, snapshot, mode)
      // Not `invalidate()`, which would also outdate the request that is under way.
      if (isInvalidated || wasInvalidated) query.setState({ isInvalidated: true })
      // It is stored again with its new date, or every reload would make it fresh.
      if (isMisdated) return this.#noteChange(query)
      this.#stored.set(query, { ...snapshot, data: this.#port.confirmedState(query).data, mode })
      this.#changed.delete(queryHash)
    })
  }

  #modeOf(query: AnyQuery): CacheMode {
    if (query.options.cacheMode) this.#modes.set(query, query.options.cacheMode)
    return this.#modes.get(query) ?? this.#defaultMode
  }

  #noteChange(query: AnyQuery): void {
    const { data, dataUpdatedAt, ...state } = this.#port.confirmedState(query)
    const last = this.#stored.get(query)
    // A queue that has been long counts as long until it is empty.
    const mayLag = this.#port.pendingLayers(query) > (last?.mayLag ? 0 : LONG_QUEUE)
    const isInvalidated = state.isInvalidated || mayLag
    const mode = this.#modeOf(query)
    const isUnchanged = last
      ? last.data === data &&
        last.dataUpdatedAt === dataUpdatedAt &&
        last.isInvalidated === isInvalidated &&
        last.mode === mode &&
        !last.mayLag === !mayLag
      : data === undefined && mode !== 'volatile'
    if (isUnchanged || query !== this.#client.getQueryCache().get(query.queryHash)) return
    const now = { data, dataUpdatedAt, isInvalidated, mode, mayLag }
    this.#stored.set(query, now)
    const snapshot = data === undefined ? undefined : snapshotOf(query, now)
    this.#schedule(query.queryHash, snapshot, mode, !(mayLag && last?.mayLag))
  }

  #enqueue(query: AnyQuery, snapshot: QuerySnapshot | undefined): void {
    this.#schedule(query.queryHash, snapshot, this.#modeOf(query))
  }

  #schedule(
    queryHash: string,
    snapshot: QuerySnapshot | undefined,
    mode: CacheMode,
    isUrgent = true,
  ): void {
    this.#changed.set(queryHash, [snapshot, mode])
    if (this.#timer && (this.#isUrgent || !isUrgent)) return
    clearTimeout(this.#timer)
    this.#isUrgent = isUrgent
    this.#timer = setTimeout(() => this.flush(), isUrgent ? WRITE_DELAY : LONG_QUEUE_DELAY)
  }
}

const isWanted = (fetch: GatedFetch): boolean => fetch.isForced || fetch.isStillWanted()

async function afterRestore(fetch: GatedFetch, restored: Promise<void>): Promise<unknown> {
  await restored
  if (fetch.signal.aborted) return undefined
  return isWanted(fetch) ? fetch.load() : fetch.skip()
}
