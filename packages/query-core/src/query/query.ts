import type { QueryClient } from '../client/queryClient'
import { hashKey } from '../keys/hash'
import type { QueryKey } from '../keys/key'
import { matchesSnapshot, snapshotKey } from '../keys/snapshot'
import type { QueryObserver } from '../observers/queryObserver'
import { noop, report, resolveOption } from '../runtime/callbacks'
import type { CancelOptions } from '../runtime/cancelledError'
import { Collectable } from '../runtime/collectable'
import { notifyManager } from '../runtime/notifyManager'
import type { DefaultError } from '../runtime/register'
import { later } from '../runtime/turns'
import { shareData } from '../sharing/shareData'
import type { DataKeeper } from './describer'
import { Fetcher } from './fetcher'
import type { FetchOptions, FetchRun } from './fetchRun'
import type { LayerStack } from './layerStack'
import type { QueryOptions, SetDataOptions, StaleTime } from './options'
import type { Trigger } from './probe'
import type { QueryCache } from './queryCache'
import { skipToken, type QueryMeta } from './queryFunction'
import {
  afterInvalidation,
  afterWrite,
  EMPTY_STATE,
  initialState,
  type QueryAction,
  type QueryState,
  type SentState,
} from './state'
import { takeIn } from './takeIn'

export type AnyQuery = Query<any, any, any, any>
export type AnyQueryObserver = QueryObserver<any, any, any, any, any>

interface QueryConfig<TQueryFnData, TError, TData, TQueryKey extends QueryKey> {
  client: QueryClient
  queryKey: TQueryKey
  queryHash: string
  options?: QueryOptions<TQueryFnData, TError, TData, TQueryKey>
  state?: QueryState<TData, TError>
}

/** One entry of the cache: a key, its state, and those who observe it. */
export class Query<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> extends Collectable {
  readonly queryHash: string
  options: QueryOptions<TQueryFnData, TError, TData, TQueryKey>
  state: QueryState<TData, TError>
  observers: AnyQueryObserver[] = []
  /** `'infinite'` once the query has been used as one, whatever options it gets later. */
  queryType: 'infinite' | undefined

  /** @internal */
  readonly client: QueryClient
  /** @internal The key as it was hashed, which is what filters see. */
  readonly keySnapshot: readonly unknown[]
  /** @internal Whether `queryHash` is known to be what `hashKey` gives for the key. */
  hasStandardHash = false
  /** @internal */
  layers: LayerStack | undefined
  /** @internal */
  declare keeper: DataKeeper | undefined
  /** @internal The latest date of hydrated data that was ahead of this clock, and so was changed. */
  declare senderTime: number | undefined
  /** @internal Apart from the state, which may have moved on by the time that a component hydrates. */
  sent: SentState | undefined

  readonly #givenKey: TQueryKey
  #initialState: QueryState<TData, TError>
  #fetcher: Fetcher | undefined
  #dataWaiters: Array<(data: unknown) => void> | undefined

  constructor(config: QueryConfig<TQueryFnData, TError, TData, TQueryKey>) {
    super(config.client)
    this.client = config.client
    this.#givenKey = config.queryKey
    this.keySnapshot = snapshotKey(config.queryKey) as unknown[]
    this.queryHash = config.queryHash
    this.options = this.#withKeyDefaults(config.options)
    this.queryType = this.options._type
    this.extendGcTime(this.options.gcTime)
    this.#initialState = initialState(this.options)
    this.state = config.state ?? this.resetState
  }

  /** The key that the query was made with, as it was then. */
  get queryKey(): TQueryKey {
    const isIntact = matchesSnapshot(this.#givenKey, this.keySnapshot, true)
    return isIntact ? this.#givenKey : (snapshotKey(this.keySnapshot) as TQueryKey)
  }

  get meta(): QueryMeta | undefined {
    return this.options.meta
  }

  /** The result of the fetch under way, if there is one. */
  get promise(): Promise<TData> | undefined {
    return this.run?.response
  }

  /** @internal */
  get run(): FetchRun | undefined {
    return this.#fetcher?.run
  }

  /** @internal */
  get cache(): QueryCache {
    return this.client.getQueryCache()
  }

  /** @internal */
  get hashFunction(): (key: any) => string {
    return this.options.queryKeyHashFn ?? hashKey
  }

  /** @internal */
  get fetcher(): Fetcher {
    return (this.#fetcher ??= new Fetcher(this))
  }

  /** @internal The state without the layers of pending mutations. */
  get confirmedState(): QueryState<TData, TError> {
    return this.layers ? { ...this.state, data: this.layers.confirmed as TData } : this.state
  }

  /** @internal What a reset goes back to. */
  get resetState(): QueryState<TData, TError> {
    return this.#initialState === EMPTY_STATE ? { ...EMPTY_STATE } : this.#initialState
  }

  setOptions(options?: QueryOptions<TQueryFnData, TError, TData, TQueryKey>): void {
    const { hashFunction } = this
    this.options = this.#withKeyDefaults(options)
    this.queryType ??= this.options._type
    this.extendGcTime(this.options.gcTime)
    if (hashFunction !== this.hashFunction) this.cache.hashFunctionChanged(this, hashFunction)
    if (this.state.data !== undefined) return

    // An observer may bring initial data to a query that a prefetch made without any.
    const seeded = initialState<TData, TError>(this.options)
    const { data, dataUpdatedAt, error, isInvalidated, status } = seeded
    if (data === undefined) return
    this.#initialState = seeded
    this.setState({ data, dataUpdatedAt, error, isInvalidated, status })
  }

  /** Writes data as `setQueryData` does, and returns what was stored. */
  setData(newData: TData, options?: SetDataOptions & { manual?: boolean }): TData {
    const data = shareData(this.confirmedState.data, takeIn(this.client, newData), this.options)
    const dataUpdatedAt = options?.updatedAt
    const state = afterWrite(this.state, data, dataUpdatedAt)
    this.#fetcher?.written(state)
    const action = { type: 'success', data, dataUpdatedAt, manual: true } as const
    this.commit(this.withLayers(state, action), action)
    return data
  }

  /** Overwrites the given fields of the state. `data` is taken as confirmed data. */
  setState(state: Partial<QueryState<TData, TError>>): void {
    const { confirmedState } = this
    const next = { ...confirmedState, ...state }
    // Tools pass back a copy of `query.state`, whose data has the layers in it already.
    if (typeof next.data === 'object' && next.data === this.state.data)
      next.data = confirmedState.data
    const action = { type: 'setState', state } as const
    this.commit(this.withLayers(next, action), action)
  }

  /** Marks the data as stale, along with any response that is on its way. It fetches nothing. */
  invalidate(): void {
    this.cache.probe?.invalidate(this)
    if (this.#fetcher || this.queryType) this.fetcher.invalidated()
    if (!this.state.isInvalidated)
      this.commit(afterInvalidation(this.state), { type: 'invalidate' })
  }

  /** Starts a fetch, or joins the one under way. */
  fetch(
    options?: QueryOptions<TQueryFnData, TError, TData, TQueryKey>,
    fetchOptions?: FetchOptions<TQueryFnData>,
  ): Promise<TData> {
    const fetched = later(this.fetcher.fetch(options, fetchOptions), 1)
    // A failure is in the state, so it need not be handled.
    fetched.catch(noop)
    return fetched
  }

  /** Stops the fetch under way, if there is one. */
  cancel(options?: CancelOptions): Promise<void> {
    const promise = this.run?.result.promise
    this.#fetcher?.cancel(options)
    return promise?.then(noop, noop) ?? Promise.resolve()
  }

  override destroy(): void {
    this.#fetcher?.cancel({ silent: true })
    super.destroy()
  }

  /** Goes back to the state in which the query began. */
  reset(): void {
    this.destroy()
    this.#fetcher?.written(this.resetState)
    this.setState(this.resetState)
    this.collectIfUnused()
  }

  /** Whether an enabled observer is subscribed. */
  isActive(): boolean {
    return this.observers.some(({ options }) => resolveOption(options.enabled, this) !== false)
  }

  /** Whether refetching by filter passes over this query. */
  isDisabled(): boolean {
    if (this.observers.length) return !this.isActive()
    return this.options.queryFn === skipToken || !this.isFetched()
  }

  isFetched(): boolean {
    return this.state.dataUpdateCount > 0 || this.state.errorUpdateCount > 0
  }

  /** Whether there is data, and an observer has `staleTime: 'static'`. */
  isStatic(): boolean {
    if (this.state.data === undefined) return false
    return this.observers.some(({ options }) => resolveOption(options.staleTime, this) === 'static')
  }

  /** Whether any observer sees the data as stale; without observers, whether it is invalid or absent. */
  isStale(): boolean {
    return this.observers.length
      ? this.observers.some((observer) => observer.getCurrentResult().isStale)
      : this.isStaleByTime(Infinity)
  }

  isStaleByTime(staleTime: StaleTime = 0): boolean {
    const { data, dataUpdatedAt, isInvalidated } = this.state
    if (data === undefined) return true
    if (staleTime === 'static') return false
    const now = Date.now()
    if (isInvalidated || !(dataUpdatedAt + staleTime > now)) return true
    // An app may date its own data ahead, but a fetch only ends there if the clock was set back.
    return dataUpdatedAt > now && (this.#fetcher?.endedAt ?? 0) > now && staleTime < Infinity
  }

  getObserversCount(): number {
    return this.observers.length
  }

  onFocus(): void {
    this.#wake('focus', (observer) => {
      const wantsFetch = observer.shouldFetchOnWindowFocus()
      if (wantsFetch) this.fetcher.focusedAt = Date.now()
      return wantsFetch
    })
  }

  onOnline(): void {
    this.#wake('reconnect', (observer) => observer.shouldFetchOnReconnect())
  }

  addObserver(observer: AnyQueryObserver): void {
    if (this.observers.includes(observer)) return
    // A literal has no spare room, where a push onto an empty array reserves 16 slots.
    if (this.observers.length) this.observers.push(observer)
    else this.observers = [observer]
    this.deadlines.stop(this)
    if (!this.isCached) this.cache.orphans.add(this)
    this.cache.probe?.addObserver(observer)
    this.cache.notify({ type: 'observerAdded', query: this, observer })
  }

  removeObserver(observer: AnyQueryObserver): void {
    const index = this.observers.indexOf(observer)
    if (index < 0) return
    this.observers.splice(index, 1)
    if (!this.observers.length) this.#fetcher?.abandoned()
    if (!this.observers.length && !this.isCached) this.cache.orphans.delete(this)
    this.collectIfUnused()
    this.cache.notify({ type: 'observerRemoved', query: this, observer })
  }

  /** @internal Makes the data of `state` the confirmed data, and gives the state to commit. */
  withLayers(
    state: QueryState<TData, TError>,
    action: QueryAction<TData, TError>,
  ): QueryState<TData, TError> {
    if (this.keeper) return this.keeper.receive(state, action)
    return this.layers ? { ...state, data: this.layers.rebase(state.data) as TData } : state
  }

  /** @internal The one place where the state changes. Observers hear before the cache does. */
  commit(state: QueryState<TData, TError>, action: QueryAction<TData, TError>): void {
    const { cache } = this
    const fetchStatusChanged = state.fetchStatus !== this.state.fetchStatus
    const isFirstData = this.state.data === undefined && state.data !== undefined
    this.state = state
    cache.probe?.commit(this, action)
    if (fetchStatusChanged) cache.fetchStatusChanged(this)
    if (isFirstData) {
      for (const resolve of this.#dataWaiters ?? []) resolve(state.data)
      this.#dataWaiters = undefined
      // A patch's filters may ask about the data.
      cache.writes.cover(this)
    }
    cache.orphans.passTo(this)
    const { observers } = this
    if (!observers.length) return cache.notify({ type: 'updated', query: this, action })
    notifyManager.batch(() => {
      // A copy, as listeners may unsubscribe.
      for (const observer of observers.slice()) {
        try {
          observer.onQueryUpdate(action)
        } catch (error) {
          report(error)
        }
      }
      cache.notify({ type: 'updated', query: this, action })
    })
  }

  /** @internal Fetches, but only waits until there is data: a write or a stream may bring it sooner. */
  load(): Promise<unknown> {
    this.cache.probe?.load(this)
    const fetched = this.fetcher.fetch(undefined, { awaited: true, trigger: 'suspense' })
    if (this.state.data !== undefined) return fetched
    return new Promise((resolve, reject) => {
      ;(this.#dataWaiters ??= []).push(resolve)
      later(fetched, 4).then(resolve, reject)
    })
  }

  /** @internal */
  onDue(): void {
    // The end of the fetch starts the wait again.
    if (this.state.fetchStatus !== 'idle' && this.run) return
    const { extensions } = this.client
    if (extensions.some((each) => each.keeps?.(this))) return this.collectIfUnused()
    for (const each of extensions) each.onCollect?.(this)
    this.cache.remove(this)
  }

  protected get isObserved(): boolean {
    return this.observers.length > 0
  }

  #wake(trigger: Trigger, wantsFetch: (observer: AnyQueryObserver) => boolean): void {
    try {
      void this.observers.find(wantsFetch)?.fetchInBackground(trigger)
    } catch (error) {
      report(error)
    }
    this.run?.resume()
  }

  #withKeyDefaults(options: this['options'] | undefined): this['options'] {
    if (options?._defaulted) return options
    const defaults = this.client.getQueryDefaults(this.#givenKey)
    return { ...defaults, ...options } as this['options']
  }
}
