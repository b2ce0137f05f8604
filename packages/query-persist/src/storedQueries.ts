import {
  hashKey,
  noop,
  partialMatchKey,
  type CacheMode,
  type InvalidateQueryFilters,
  type QueryCacheNotifyEvent,
  type QueryClient,
} from '@freshet/query-core'
import type { AnyQuery, PersistencePort } from '@freshet/query-core/internal'
import {
  applySnapshot,
  LONG_QUEUE,
  snapshotOf,
  whileArriving,
  type QuerySnapshot,
} from './arrivals'
import { DataBeforeWrites } from './dataBeforeWrites'
import { QueryRestore, type RestoreSteps } from './queryRestore'
import { STORED_MODES, type Shelves, type StoredMode } from './storage/queryShelf'

/** Changes within this many milliseconds share one transaction. */
const WRITE_DELAY = 50

/** The same for a query under a long queue, which changes with each write and may be large. */
const LONG_QUEUE_DELAY = 1000

interface Stored extends Pick<QuerySnapshot, 'data' | 'dataUpdatedAt' | 'isInvalidated'> {
  mode: CacheMode
  /** It was stored under a long queue, as stale. */
  mayLag?: boolean
}

/** Keeps the shelves in step with the query cache. A change costs one record, however many there are. */
export class StoredQueries {
  readonly #client: QueryClient
  readonly #port: PersistencePort
  readonly #shelves: Shelves
  readonly #defaultMode: CacheMode
  /** Of the cached queries. A WeakMap of this size would slow every garbage collection. */
  readonly #stored = new Map<AnyQuery, Stored>()
  /** A mode stays with its query, as the next observer's options may not repeat it. */
  readonly #modes = new WeakMap<AnyQuery, CacheMode>()
  readonly #collected = new WeakSet<AnyQuery>()
  readonly #beforeWrites = new DataBeforeWrites()
  readonly #startedAt = Date.now()
  readonly #stops: Array<() => void> = []
  #changed = new Map<string, [snapshot: QuerySnapshot | undefined, mode: CacheMode]>()
  #timer: ReturnType<typeof setTimeout> | undefined
  /** Whether a change is waiting whose loss nothing would mend after a reload. */
  #isUrgent = false
  #saved: Promise<unknown> = Promise.resolve()
  /** Resolves once the last flush has been handed to the stores. */
  #handedOver: Promise<unknown> = this.#saved
  #isPending: RestoreSteps['isPending'] = () => false
  /** The hash of the query that is being made from its record, whose events are no news. */
  #making: string | undefined
  /** Goes up when what is being read from storage must no longer be used. */
  #epoch = 0

  constructor(
    client: QueryClient,
    port: PersistencePort,
    shelves: Shelves,
    defaultMode: CacheMode,
  ) {
    this.#client = client
    this.#port = port
    this.#shelves = shelves
    this.#defaultMode = defaultMode
  }

  /** Loads the shelves into the cache, and follows the cache from now on. */
  async start(steps: RestoreSteps): Promise<void> {
    const epoch = this.#epoch
    this.#isPending = steps.isPending
    const restore = new QueryRestore({
      ...steps,
      client: this.#client,
      port: this.#port,
      shelves: this.#shelves,
      isCurrent: () => epoch === this.#epoch,
      apply: (snapshot, mode) => this.#restore(snapshot, mode),
      remove: (filters) => this.#removeStored(filters),
    })
    this.#stops.push(
      this.#port.extend({
        onInvalidate: (filters) => restore.onInvalidate(filters),
        onRemove: (filters) => restore.onRemove(filters),
        onCollect: (query) => this.#collected.add(query),
      }),
      this.#client.getQueryCache().subscribe((event) => this.#onEvent(event, restore)),
      this.#port.gateFetches((fetch) => restore.gate(fetch), true),
    )

    const loading = Promise.all(STORED_MODES.map((mode) => this.#shelves[mode].loadAll()))
    // Without its result, which holds all the data.
    this.#saved = loading.then(noop)
    for (const query of await restore.run(loading)) this.#noteChange(query)
  }

  /** The server has accepted a durable write, which is about to change its queries. */
  onAccepted(writeId: string): void {
    this.#beforeWrites.onAccepted(writeId)
  }

  /** The hashes of the queries that an accepted write has changed, until its record is removed. */
  changedBy(writeId: string): string[] {
    return this.#beforeWrites.changedBy(writeId).map(({ queryHash }) => queryHash)
  }

  /**
   * Stores what a write has changed, and has `remove` take its record away right behind that. Under a long
   * queue that would encode the whole query for each write; there it is stored as stale instead, and may
   * lag a little.
   */
  async storeAndRemove(writeId: string, remove: () => Promise<unknown>): Promise<void> {
    const epoch = this.#epoch
    if (this.#isUrgent) void this.flush()
    try {
      // A store keeps the order of its calls. To wait for its answer would give the page more time to die.
      if (this.changedBy(writeId).length) await this.#handedOver
      if (epoch === this.#epoch) await remove()
    } finally {
      // What the user has deleted or replaced is not to stay in storage.
      for (const query of this.#beforeWrites.onRemoved(writeId)) {
        const stored = this.#stored.get(query)
        if (stored)
          this.#schedule(query.queryHash, this.#recordOf(query, stored), stored.mode, false)
      }
    }
  }

  flush(): Promise<unknown> {
    this.#isUrgent = false
    clearTimeout(this.#timer)
    const epoch = this.#epoch
    this.#timer = undefined
    const handedOver = this.#saved.then(() => (epoch === this.#epoch ? this.#saveChanged() : []))
    this.#handedOver = handedOver
    return (this.#saved = handedOver.then((saves) => Promise.all(saves)))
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
    this.#stored.clear()
  }

  /** As they are by now. Data that has waited its turn could replace what another tab has stored since. */
  #saveChanged(): Array<Promise<void>> {
    const changed = [...this.#changed]
    this.#changed = new Map()
    return STORED_MODES.map((shelf) =>
      this.#shelves[shelf].save(
        changed.map(([hash, [snapshot, mode]]) => [hash, mode === shelf ? snapshot : undefined]),
      ),
    )
  }

  #onEvent({ type, query }: QueryCacheNotifyEvent, restore: QueryRestore): void {
    if (type === 'removed') return this.#onRemoved(query)
    if (query.queryHash === this.#making) return
    if (type === 'added' && query.state.data === undefined) {
      if (restore.isLoaded) void this.#reload(query)
      else restore.readAhead(query)
    }
    if (type !== 'observerResultsUpdated') this.#noteChange(query)
  }

  /** A collected query stays in storage. It will miss invalidations there, so it counts as stale. */
  #onRemoved(query: AnyQuery): void {
    const state = this.#port.confirmedState(query)
    this.#stored.delete(query)
    if (!this.#collected.delete(query)) this.#enqueue(query, undefined)
    else if (state.data !== undefined && !state.isInvalidated) {
      this.#enqueue(query, this.#recordOf(query, { ...state, isInvalidated: true }))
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

  #restore(record: QuerySnapshot, mode: StoredMode): void {
    const existing = this.#client.getQueryCache().get(record.queryHash)
    const snapshot = this.#withoutLayeredWrites(record, existing)
    const { queryHash, dataUpdatedAt, isInvalidated } = snapshot
    const wasRemoved = this.#changed.has(queryHash) && !existing
    // The clock has been set back since it was stored.
    const isMisdated = dataUpdatedAt > Date.now()
    // What has come since the start is newer in any case, though the clock may have passed the record by now.
    const hasNewer =
      existing?.state.data !== undefined &&
      (isMisdated || existing.state.dataUpdatedAt >= Math.min(dataUpdatedAt, this.#startedAt))
    if (
      !this.#stops.length ||
      wasRemoved ||
      hasNewer ||
      (existing && this.#modeOf(existing) === 'volatile')
    )
      return

    const wasInvalidated = existing?.state.isInvalidated
    whileArriving(() => {
      let query: AnyQuery
      this.#making = existing ? undefined : queryHash
      try {
        query = applySnapshot(this.#client, snapshot, mode)
        // Not `invalidate()`, which would also outdate the request that is under way.
        if (isInvalidated || wasInvalidated) query.setState({ isInvalidated: true })
      } finally {
        this.#making = undefined
      }
      this.#noteMode(query)
      // It is stored again with its new date, or every reload would make it fresh.
      if (isMisdated) return this.#noteChange(query)
      const { data } = this.#port.confirmedState(query)
      this.#stored.set(query, { data, dataUpdatedAt, isInvalidated, mode, mayLag: false })
      this.#changed.delete(queryHash)
    })
  }

  /** A write that is in the record's data, and will be laid over it too, would show twice. */
  #withoutLayeredWrites(record: QuerySnapshot, query: AnyQuery | undefined): QuerySnapshot {
    if (!record.before) return record
    const succeeded = query ? this.#port.writesAwaitingData(query) : []
    const isLayered = (id: string): boolean =>
      this.#isPending(id) || succeeded.some(({ writeId }) => writeId === id)
    const before = record.before.find(({ writeIds }) => writeIds.some(isLayered))
    return before ? { ...record, data: before.data, isInvalidated: true } : record
  }

  #noteMode(query: AnyQuery): void {
    const { cacheMode } = query.options
    if (cacheMode === this.#defaultMode) this.#modes.delete(query)
    else if (cacheMode) this.#modes.set(query, cacheMode)
  }

  #modeOf(query: AnyQuery): CacheMode {
    this.#noteMode(query)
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
    if (last?.data !== undefined && last.data !== data)
      this.#beforeWrites.onChange(query, last.data)
    this.#schedule(query.queryHash, this.#recordOf(query, now), mode, !(mayLag && last?.mayLag))
  }

  #recordOf(query: AnyQuery, state: Omit<Stored, 'mode'>): QuerySnapshot | undefined {
    if (state.data === undefined) return undefined
    const snapshot = snapshotOf(query, state)
    const before = this.#beforeWrites.of(query)
    return before.length ? { ...snapshot, before } : snapshot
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
