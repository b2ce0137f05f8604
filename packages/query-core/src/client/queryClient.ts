import {
  assertFilters,
  assertKey,
  type InferDataFromTag,
  type InferErrorFromTag,
  type MutationKey,
  type QueryKey,
} from '../keys/key'
import type { MutationFilters } from '../mutation/filters'
import { MutationCache } from '../mutation/mutationCache'
import type { MutationOptions } from '../mutation/options'
import type { MutationObserverOptions } from '../observers/mutationObserver'
import type {
  DefaultedQueryObserverOptions,
  QueryObserverOptions,
} from '../observers/observerOptions'
import type { QueryFilters } from '../query/filters'
import type { DataUpdater, RefetchOptions, SetDataOptions } from '../query/options'
import type { InfiniteData } from '../query/pages'
import type { AnyQuery } from '../query/query'
import { QueryCache } from '../query/queryCache'
import type { QueryState } from '../query/state'
import { noop, resolveOption } from '../runtime/callbacks'
import type { CancelOptions } from '../runtime/cancelledError'
import { DeadlineQueue } from '../runtime/deadlines'
import { onlineManager } from '../runtime/onlineManager'
import { Opaque } from '../runtime/opaque'
import type { DefaultError } from '../runtime/register'
import type { OmitKeyof } from '../runtime/typeOperators'
import {
  assertMutationOptions,
  assertOptionsObject,
  completeQueryOptions,
  KeyDefaults,
  type DefaultOptions,
} from './defaults'
import type {
  EnsureInfiniteQueryDataOptions,
  EnsureQueryDataOptions,
  FetchInfiniteQueryOptions,
  FetchQueryOptions,
  InfiniteQueryExecuteOptions,
  InvalidateOptions,
  InvalidateQueryFilters,
  QueryExecuteOptions,
  RefetchQueryFilters,
  ResetOptions,
} from './fetchOptions'
import type { Extension } from './extension'
import { asInfinite, freshData } from './fetching'
import {
  cancelMatches,
  cancelMatchingMutations,
  invalidateMatches,
  mapMatches,
  refetchMatches,
  removeMatches,
  resetMatches,
} from './matches'
import { wakeOnReturn } from './wakeUps'

/** What `new QueryClient` takes. */
export interface QueryClientConfig {
  queryCache?: QueryCache
  mutationCache?: MutationCache
  defaultOptions?: DefaultOptions
}

/**
 * The way into the caches: read, write, fetch and invalidate. An app has one; a server has one per
 * request.
 *
 * @example
 * const client = new QueryClient({ defaultOptions: { queries: { staleTime: 30_000 } } })
 */
export class QueryClient extends Opaque {
  /** @internal */
  extensions: readonly Extension[] = []
  /** @internal */
  readonly deadlines = new DeadlineQueue()

  readonly #queryCache: QueryCache
  readonly #mutationCache: MutationCache
  readonly #queryDefaults = new KeyDefaults()
  readonly #mutationDefaults = new KeyDefaults()
  /** Apart, so that a client still works once an app has frozen it. */
  readonly #mutable: { defaultOptions: DefaultOptions; mounts: number; stopWaking?: () => void }

  constructor({ queryCache, mutationCache, defaultOptions }: QueryClientConfig = {}) {
    super()
    this.#queryCache = queryCache ?? new QueryCache()
    this.#mutationCache = mutationCache ?? new MutationCache()
    this.#mutable = { defaultOptions: defaultOptions ?? {}, mounts: 0 }
    // A client goes into props and contexts, which get cloned, compared and logged.
    for (const name of Object.keys(this)) Object.defineProperty(this, name, { enumerable: false })
  }

  /** Starts reacting to focus and to the network coming back. A binding's provider calls it. */
  mount(): void {
    if (!this.#mutable.mounts++) this.#mutable.stopWaking = wakeOnReturn(this)
  }

  /** Undoes one `mount`. */
  unmount(): void {
    if (this.#mutable.mounts && !--this.#mutable.mounts) this.#mutable.stopWaking!()
  }

  /** How many of the matching queries are fetching. */
  isFetching(filters?: Omit<QueryFilters, 'fetchStatus'>): number {
    if (!filters) return this.#queryCache.fetchingQueries.size
    assertFilters(filters, 'queryKey')
    return this.#queryCache.findAll({ ...filters, fetchStatus: 'fetching' }).length
  }

  /** How many of the matching mutations are pending. */
  isMutating<TMutationFilters extends MutationFilters<any, any> = MutationFilters<any, any>>(
    filters?: TMutationFilters,
  ): number {
    if (!filters) return this.#mutationCache.pendingMutations.size
    assertFilters(filters, 'mutationKey')
    return this.#mutationCache.findAll({ ...filters, status: 'pending' }).length
  }

  /** The cached data of a key. It neither fetches nor subscribes. */
  getQueryData<
    TQueryFnData = unknown,
    TTaggedQueryKey extends QueryKey = QueryKey,
    TInferredQueryFnData = InferDataFromTag<TQueryFnData, TTaggedQueryKey>,
  >(queryKey: TTaggedQueryKey): TInferredQueryFnData | undefined {
    return this.#lookUp(queryKey)?.state.data
  }

  getQueryState<
    TQueryFnData = unknown,
    TError = DefaultError,
    TTaggedQueryKey extends QueryKey = QueryKey,
    TInferredQueryFnData = InferDataFromTag<TQueryFnData, TTaggedQueryKey>,
    TInferredError = InferErrorFromTag<TError, TTaggedQueryKey>,
  >(queryKey: TTaggedQueryKey): QueryState<TInferredQueryFnData, TInferredError> | undefined {
    return this.#lookUp(queryKey)?.state
  }

  /** The key and data of each matching query. */
  getQueriesData<TQueryFnData = unknown, TQueryFilters extends QueryFilters<any> = QueryFilters>(
    filters: TQueryFilters,
  ): Array<[QueryKey, TQueryFnData | undefined]> {
    return this.#queryCache
      .findAll(filters)
      .map((query: AnyQuery) => [query.queryKey, query.state.data])
  }

  /**
   * Writes the confirmed data of a key, and makes the query if need be. `undefined` writes nothing.
   * The layers of pending mutations stay on top.
   *
   * @example
   * client.setQueryData(taskQuery(7).queryKey, (task) => task && { ...task, done: true })
   */
  setQueryData<
    TQueryFnData = unknown,
    TTaggedQueryKey extends QueryKey = QueryKey,
    TInferredQueryFnData = InferDataFromTag<TQueryFnData, TTaggedQueryKey>,
  >(
    queryKey: TTaggedQueryKey,
    updater: DataUpdater<TInferredQueryFnData>,
    options?: SetDataOptions,
  ): NoInfer<TInferredQueryFnData> | undefined {
    const defaulted = this.defaultQueryOptions<any, any, any, any, QueryKey>({ queryKey })
    const data =
      typeof updater === 'function'
        ? (updater as (data: unknown) => any)(
            this.#queryCache.get(defaulted.queryHash)?.confirmedState.data,
          )
        : updater
    if (data === undefined) return undefined
    return this.#queryCache.build(this, defaulted).setData(data, options)
  }

  /** Writes the data of each matching query. */
  setQueriesData<TQueryFnData, TQueryFilters extends QueryFilters<any> = QueryFilters>(
    filters: TQueryFilters,
    updater: DataUpdater<TQueryFnData>,
    options?: SetDataOptions,
  ): Array<[QueryKey, TQueryFnData | undefined]> {
    return mapMatches(this, filters, (query) => {
      const data = resolveOption(updater, query.confirmedState.data)
      return [query.queryKey, data === undefined ? data : query.setData(data, options)]
    })
  }

  /**
   * Gives fresh data: from the cache if it is younger than `staleTime`, and otherwise by fetching.
   * It only retries if `retry` says so.
   *
   * @example
   * const tasks = await client.query({ queryKey: ['tasks'], queryFn: fetchTasks })
   */
  query<
    TQueryFnData,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
    TPageParam = never,
  >(
    options: QueryExecuteOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey, TPageParam>,
  ): Promise<TData> {
    return freshData(this, options, true)
  }

  /** `query`, for an infinite query. It loads one page, or as many as `pages` says. */
  infiniteQuery<
    TQueryFnData,
    TError = DefaultError,
    TData = InfiniteData<TQueryFnData>,
    TQueryKey extends QueryKey = QueryKey,
    TPageParam = unknown,
  >(
    options: InfiniteQueryExecuteOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
  ): Promise<
    [TData] extends [InfiniteData<TQueryFnData>] ? InfiniteData<TQueryFnData, TPageParam> : TData
  > {
    return this.query<any>(asInfinite(options))
  }

  /** `query`, without `select`. */
  fetchQuery<
    TQueryFnData,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
    TPageParam = never,
  >(
    options: FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
  ): Promise<TData> {
    return freshData(this, options, false)
  }

  /** Fills the cache ahead of need. A failed fetch does not reject. */
  async prefetchQuery<
    TQueryFnData = unknown,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
  >(options: FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey>): Promise<void> {
    // Bad options still reject, as no query would hold that error.
    const defaulted: FetchQueryOptions<any, any, any, any> = this.defaultQueryOptions<
      any,
      any,
      any,
      any,
      any
    >(options)
    this.#queryCache.probe?.prefetchQuery()
    await this.fetchQuery(defaulted).catch(noop)
  }

  /** Gives the cached data however old it is, and only fetches if there is none. */
  ensureQueryData<
    TQueryFnData,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
  >(options: EnsureQueryDataOptions<TQueryFnData, TError, TData, TQueryKey>): Promise<TData> {
    try {
      const query = this.#queryCache.build(this, options)
      const { data } = query.state
      if (data === undefined) return this.fetchQuery(options)
      this.#queryCache.probe?.query(query, options, true)
      if (options.revalidateIfStale) void this.prefetchQuery(options)
      return Promise.resolve(data)
    } catch (error) {
      return Promise.reject(error)
    }
  }

  fetchInfiniteQuery<
    TQueryFnData,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
    TPageParam = unknown,
  >(
    options: FetchInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
  ): Promise<InfiniteData<TData, TPageParam>> {
    return this.fetchQuery<any>(asInfinite(options))
  }

  prefetchInfiniteQuery<
    TQueryFnData,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
    TPageParam = unknown,
  >(
    options: FetchInfiniteQueryOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
  ): Promise<void> {
    return this.prefetchQuery(asInfinite(options))
  }

  ensureInfiniteQueryData<
    TQueryFnData,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
    TPageParam = unknown,
  >(
    options: EnsureInfiniteQueryDataOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
  ): Promise<InfiniteData<TData, TPageParam>> {
    return this.ensureQueryData<any>(asInfinite(options))
  }

  /**
   * Marks the matching queries as stale, refetches the observed ones, and resolves when those have
   * data that was requested after this call.
   *
   * @example
   * await client.invalidateQueries({ queryKey: ['tasks'] })
   */
  invalidateQueries<TTaggedQueryKey extends QueryKey = QueryKey>(
    filters?: InvalidateQueryFilters<TTaggedQueryKey>,
    options?: InvalidateOptions,
  ): Promise<void> {
    return invalidateMatches(this, filters, options)
  }

  /** Refetches the matching queries, other than disabled and static ones. */
  refetchQueries<TTaggedQueryKey extends QueryKey = QueryKey>(
    filters?: RefetchQueryFilters<TTaggedQueryKey>,
    options?: RefetchOptions,
  ): Promise<void> {
    return refetchMatches(this, filters, options)
  }

  /** Puts the matching queries back as they began, and refetches the observed ones. */
  resetQueries<TTaggedQueryKey extends QueryKey = QueryKey>(
    filters?: QueryFilters<TTaggedQueryKey>,
    options?: ResetOptions,
  ): Promise<void> {
    return resetMatches(this, filters, options)
  }

  /** Stops the fetches of the matching queries. By default they go back to their earlier state. */
  cancelQueries<TTaggedQueryKey extends QueryKey = QueryKey>(
    filters?: QueryFilters<TTaggedQueryKey>,
    options?: CancelOptions,
  ): Promise<void> {
    return cancelMatches(this, filters, options)
  }

  removeQueries<TTaggedQueryKey extends QueryKey = QueryKey>(
    filters?: QueryFilters<TTaggedQueryKey>,
  ): void {
    removeMatches(this, filters)
  }

  /**
   * Cancels the matching mutations that the server has not answered: drops their layers and aborts
   * their signals. It resolves once their `onError` and `onSettled` have run.
   *
   * @example
   * client.cancelMutations({ mutationKey: ['deleteTask'] })
   */
  cancelMutations(filters?: MutationFilters<any, any, any, any>): Promise<void> {
    return cancelMatchingMutations(this, filters)
  }

  /** Resumes paused mutations, if the network is there. */
  resumePausedMutations(): Promise<unknown> {
    return onlineManager.isOnline()
      ? this.#mutationCache.resumePausedMutations()
      : Promise.resolve()
  }

  /** Empties both caches, and drops unsaved drafts. */
  clear(): void {
    // In one batch, as each pending write takes its layers with it.
    this.#queryCache.writes.batch(() => {
      for (const each of this.extensions) each.onClear?.()
      this.#queryCache.clear()
      this.#mutationCache.clear()
    })
  }

  getQueryCache(): QueryCache {
    return this.#queryCache
  }

  getMutationCache(): MutationCache {
    return this.#mutationCache
  }

  getDefaultOptions(): DefaultOptions {
    return this.#mutable.defaultOptions
  }

  setDefaultOptions(options: DefaultOptions): void {
    this.#mutable.defaultOptions = options
  }

  /** Sets defaults for every query whose key starts with `queryKey`. Later calls take precedence. */
  setQueryDefaults<
    TQueryFnData = unknown,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryData = TQueryFnData,
  >(
    queryKey: QueryKey,
    options: Partial<
      OmitKeyof<QueryObserverOptions<TQueryFnData, TError, TData, TQueryData>, 'queryKey'>
    >,
  ): void {
    assertKey(queryKey, 'queryKey')
    this.#queryDefaults.set(queryKey, options)
  }

  getQueryDefaults(
    queryKey: QueryKey,
  ): OmitKeyof<QueryObserverOptions<any, any, any, any, any>, 'queryKey'> {
    return this.#queryDefaults.get(queryKey)
  }

  /** Sets defaults for every mutation whose key starts with `mutationKey`. */
  setMutationDefaults<
    TData = unknown,
    TError = DefaultError,
    TVariables = void,
    TOnMutateResult = unknown,
  >(
    mutationKey: MutationKey,
    options: OmitKeyof<
      MutationObserverOptions<TData, TError, TVariables, TOnMutateResult>,
      'mutationKey'
    >,
  ): void {
    assertKey(mutationKey, 'mutationKey')
    this.#mutationDefaults.set(mutationKey, options)
    for (const each of this.extensions) each.onDefaults?.()
  }

  getMutationDefaults(
    mutationKey: MutationKey,
  ): OmitKeyof<MutationObserverOptions<any, any, any, any>, 'mutationKey'> {
    return this.#mutationDefaults.get(mutationKey)
  }

  /** Lays `options` over the key's defaults and the client's, and adds the key's hash. */
  defaultQueryOptions<
    TQueryFnData = unknown,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
    TPageParam = never,
  >(
    options:
      | QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey, TPageParam>
      | DefaultedQueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>,
  ): DefaultedQueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey> {
    assertOptionsObject(options)
    const defaulted: unknown = options._defaulted
      ? options
      : completeQueryOptions(
          Object.assign(
            {},
            this.#mutable.defaultOptions.queries,
            this.getQueryDefaults(options.queryKey),
            options,
          ),
          this.#queryCache,
        )
    return defaulted as DefaultedQueryObserverOptions<
      TQueryFnData,
      TError,
      TData,
      TQueryData,
      TQueryKey
    >
  }

  /** Lays `options` over the key's defaults and the client's. */
  defaultMutationOptions<T extends MutationOptions<any, any, any, any>>(options?: T): T {
    if (options?._defaulted) return options
    assertMutationOptions(options)
    const key = options?.mutationKey
    const keyDefaults = key && this.getMutationDefaults(key)
    return Object.assign({}, this.#mutable.defaultOptions.mutations, keyDefaults, options, {
      _defaulted: true,
    })
  }

  #lookUp(queryKey: QueryKey): AnyQuery | undefined {
    return this.#queryCache.get(this.defaultQueryOptions({ queryKey }).queryHash)
  }
}
