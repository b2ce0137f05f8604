import type { QueryClient } from '../client/queryClient'
import type { QueryKey } from '../keys/key'
import type { FetchOptions } from '../query/fetchRun'
import type { RefetchOptions } from '../query/options'
import type { Trigger } from '../query/probe'
import type { AnyQuery, Query } from '../query/query'
import { afterFetchStart, type QueryAction, type QueryState } from '../query/state'
import { adviseOnCallbacks } from '../runtime/advice'
import { noop, resolveOption } from '../runtime/callbacks'
import { withEarlyDelivery } from '../runtime/earlyDelivery'
import { badEnabled } from '../runtime/misuse'
import { notifyManager } from '../runtime/notifyManager'
import type { DefaultError } from '../runtime/register'
import { hasSameFields, shallowEqual } from '../sharing/shallowEqual'
import { DataView } from './dataView'
import { FieldTracker, matters } from './fieldTracker'
import { Observer } from './observer'
import type {
  AnyObserverOptions,
  DefaultedQueryObserverOptions,
  QueryObserverOptions,
} from './observerOptions'
import { PollTimer, StaleTimer } from './observerTimers'
import type { QueryObserverBaseResult, QueryObserverResult } from './queryResult'
import { isEnabled, isStale, wantsFetchOnChange, wantsFetchOnMount, wantsRefetch } from './triggers'

/** Gives a query that is in no cache, for a result to be worked out from. */
export type StandInFor = (query: AnyQuery, options: AnyObserverOptions) => AnyQuery

/**
 * Follows one query: fetches it while subscribed, and turns its state into a result.
 *
 * @example
 * const observer = new QueryObserver(client, { queryKey: ['tasks'], queryFn: fetchTasks })
 * const unsubscribe = observer.subscribe(({ data }) => render(data))
 */
export class QueryObserver<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = TQueryFnData,
  TQueryData = TQueryFnData,
  TQueryKey extends QueryKey = QueryKey,
> extends Observer<QueryObserverResult<TData, TError>> {
  options: QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>

  /** @internal Those of one list share the fields that were read. */
  tracker: FieldTracker | undefined

  readonly #client: QueryClient
  /** Only made for `select` or `placeholderData`. */
  #view: DataView | undefined
  #lastQueryWithData: AnyQuery | undefined
  #query: AnyQuery
  /** The query's update counts when this observer came to it. */
  #dataUpdatesAtMount = 0
  #errorUpdatesAtMount = 0
  #result!: QueryObserverResult<TData, TError>
  /** Not `#query` while the result is that of a render with another key, which may never commit. */
  #resultQuery: AnyQuery | undefined
  /** The state that the result was last worked out from, with the observer's own options. */
  #resultState: unknown
  #staleTimer: StaleTimer | undefined
  #pollTimer: PollTimer | undefined

  constructor(
    client: QueryClient,
    options: QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>,
  ) {
    super()
    this.#client = client
    this.bindMethods()
    this.options = this.withDefaults(options)
    this.#query = this.#queryFor(this.options)
    adviseOnCallbacks(this)
    this.#noteMount()
    this.#query.setOptions(this.options)
    this.updateResult()
  }

  getCurrentResult(): QueryObserverResult<TData, TError> {
    return this.#result
  }

  getCurrentQuery(): Query<TQueryFnData, TError, TQueryData, TQueryKey> {
    return this.#query
  }

  /** Replaces the options. While subscribed, a new key or becoming enabled fetches stale data. */
  setOptions(
    options: QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>,
  ): void {
    const previous = this.options
    const previousQuery = this.#query
    const next = this.withDefaults(options)
    const query = this.#queryToRender(next, true)
    this.options = next
    this.#moveTo(query)
    query.setOptions(next)
    const cache = this.#client.getQueryCache()
    if (cache.hasListeners() && !shallowEqual(previous, next)) {
      cache.notify({ type: 'observerOptionsUpdated', query, observer: this })
    }

    if (this.hasListeners() && wantsFetchOnChange(query, next, previousQuery, previous)) {
      this.fetchInBackground()
    }
    // A component's first commit brings the options that its observer was made with.
    if (next !== previous || !next._optimisticResults || !this.#isUpToDate()) this.updateResult()

    const changed = (option: 'enabled' | 'staleTime'): boolean =>
      resolveOption<unknown, AnyQuery>(next[option], query) !==
      resolveOption<unknown, AnyQuery>(previous[option], query)
    const restart = query !== previousQuery || changed('enabled')
    this.#updateTimers(restart || changed('staleTime'), restart)
  }

  /**
   * The result that `options` would give, for a render that comes before `setOptions`. It becomes
   * the current result, so that the same news does not cause a second render.
   */
  getOptimisticResult(
    options: DefaultedQueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>,
  ): QueryObserverResult<TData, TError> {
    const defaulted = this.withDefaults(options)
    const query = this.#queryToRender(defaulted, false)
    const result = this.createResult(query, defaulted)
    if (!hasSameFields(result, this.#result)) this.#result = result
    this.#resultQuery = query
    this.#resultState = undefined
    return this.#result
  }

  /** Wraps a result so that only the fields read from it cause notifications. */
  trackResult(
    result: QueryObserverResult<TData, TError>,
    onPropTracked?: (field: keyof QueryObserverResult) => void,
  ): QueryObserverResult<TData, TError> {
    const tracker = (this.tracker ??= new FieldTracker(this))
    tracker.noteShown(result)
    if (!onPropTracked) return new Proxy<typeof result>(result, tracker)
    return new Proxy(result, {
      get(target, field: keyof QueryObserverResult) {
        onPropTracked(field)
        return tracker.get(target, field)
      },
    })
  }

  trackProp(field: keyof QueryObserverResult): void {
    this.tracker ??= new FieldTracker(this)
    this.tracker.add(field)
  }

  /** Fetches now, even if the observer is disabled or the data is fresh. */
  refetch(options?: RefetchOptions): Promise<QueryObserverResult<TData, TError>> {
    return this.fetch({ ...options })
  }

  /** Fetches with other options, without adopting them: what a suspended render waits for. */
  fetchOptimistic(
    options: QueryObserverOptions<TQueryFnData, TError, TData, TQueryData, TQueryKey>,
  ): Promise<QueryObserverResult<TData, TError>> {
    const defaulted = this.withDefaults(options)
    const query = this.#queryFor(defaulted)
    return query.load().then(() => this.createResult(query, defaulted))
  }

  /** Works the result out again, and notifies if it changed. */
  updateResult(): void {
    this.#refresh(false)
  }

  shouldFetchOnWindowFocus(): boolean {
    return wantsRefetch(this.#query, this.options, 'refetchOnWindowFocus')
  }

  shouldFetchOnReconnect(): boolean {
    return wantsRefetch(this.#query, this.options, 'refetchOnReconnect')
  }

  /** Removes every listener. */
  destroy(): void {
    this.clearListeners()
    this.#staleTimer?.stop()
    this.#pollTimer?.stop()
    this.#query.removeObserver(this)
  }

  /** Subclasses are told why the query changed. */
  onQueryUpdate(_action?: QueryAction<unknown, unknown>): void {
    this.#refresh(this.#resultQuery !== this.#query)
    this.#updateTimers(true, true)
  }

  /** @internal The result that `options` would give if their query were another. Nothing is kept. */
  resultWith(
    options: AnyObserverOptions,
    standInFor: StandInFor,
  ): QueryObserverResult<TData, TError> {
    const defaulted = this.withDefaults(options)
    const standIn = standInFor(this.#queryFor(defaulted), defaulted)
    // A placeholder function would be handed the real query's data.
    const last = this.#lastQueryWithData
    this.#lastQueryWithData = undefined
    const result = this.createResult(standIn, { ...defaulted, _optimisticResults: undefined })
    this.#lastQueryWithData = last
    return hasSameFields(result, this.#result) ? this.#result : result
  }

  /** @internal Whether going from `shown` to `result` is a change that a component must hear of. */
  isNews(shown: QueryObserverResult<TData, TError>, result = this.#result): boolean {
    return matters(shown, result, this.options, this.tracker?.read.names)
  }

  /** @internal Tells of a change that was passed over, as its field had not been read yet. */
  catchUp(): void {
    notifyManager.batch(() => this.emitResult())
  }

  /** @internal Goes over to the query that has taken the place of its removed one. It fetches nothing. */
  follow(successor: AnyQuery): void {
    successor.setOptions(this.options)
    this.#moveTo(successor)
    this.onQueryUpdate()
  }

  /** @internal Starts or joins a fetch that nobody awaits. */
  fetchInBackground(trigger: Trigger = 'options'): void {
    this.#moveTo(this.#queryFor(this.options))
    void this.#query.fetcher.fetch(this.options, { trigger })
  }

  protected bindMethods(): void {
    this.refetch = this.refetch.bind(this)
  }

  protected withDefaults(options: AnyObserverOptions): this['options'] {
    return this.#client.defaultQueryOptions(options)
  }

  protected override onSubscribe(): void {
    this.#query.addObserver(this)
    if (wantsFetchOnMount(this.#query, this.options)) this.fetchInBackground('mount')
    if (!this.#isUpToDate()) this.updateResult()
    this.#updateTimers(true, true)
  }

  protected override onUnsubscribe(): void {
    this.destroy()
  }

  protected fetch(
    options: RefetchOptions & Pick<FetchOptions, 'meta'>,
  ): Promise<QueryObserverResult<TData, TError>> {
    const { cancelRefetch = true, meta, throwOnError } = options
    this.#moveTo(this.#queryFor(this.options))
    const fetched = this.#query.fetch(this.options, { cancelRefetch, meta })
    const currentResult = (): QueryObserverResult<TData, TError> => {
      this.updateResult()
      return this.#result
    }
    return withEarlyDelivery(throwOnError ? fetched : fetched.catch(noop), currentResult)
  }

  protected createResult(
    query: AnyQuery,
    options: AnyObserverOptions,
  ): QueryObserverResult<TData, TError> {
    const state = this.#expectedState(query, options)
    if (options.select || options.placeholderData !== undefined)
      this.#view ??= new DataView(this.#result?.data)
    const view = this.#view
    view?.update(state, options, this.#lastQueryWithData)
    const failure = view?.failure
    const isPlaceholderData = !failure && !!view?.isPlaceholder
    const status = failure ? 'error' : isPlaceholderData ? 'success' : state.status
    const isFetching = state.fetchStatus === 'fetching'
    const isPending = status === 'pending'
    const isError = status === 'error'
    const data = (view ?? state).data as TData | undefined

    const result: QueryObserverBaseResult<TData, TError> = {
      status,
      fetchStatus: state.fetchStatus,
      data,
      dataUpdatedAt: state.dataUpdatedAt,
      error: failure ? failure.error : state.error,
      errorUpdatedAt: failure ? failure.at : state.errorUpdatedAt,
      errorUpdateCount: state.errorUpdateCount,
      failureCount: state.fetchFailureCount,
      failureReason: state.fetchFailureReason,
      isEnabled: isEnabled(query, options),
      isError,
      isFetched: query.isFetched(),
      isFetchedAfterMount:
        query === this.#query &&
        (state.dataUpdateCount > this.#dataUpdatesAtMount ||
          state.errorUpdateCount > this.#errorUpdatesAtMount),
      isFetching,
      isInitialLoading: isPending && isFetching,
      isLoading: isPending && isFetching,
      isLoadingError: isError && data === undefined,
      isPaused: state.fetchStatus === 'paused',
      isPending,
      isPlaceholderData,
      isRefetchError: isError && data !== undefined,
      isRefetching: isFetching && !isPending,
      isStale: isStale(query, options),
      isSuccess: status === 'success',
      refetch: this.refetch,
    }
    return result as QueryObserverResult<TData, TError>
  }

  /** The query's state, or for a binding, the state that committing its render will bring about. */
  #expectedState(query: AnyQuery, options: AnyObserverOptions): QueryState<any, any> {
    const { state } = query
    if (!options._optimisticResults) return state
    const willFetch = this.hasListeners()
      ? wantsFetchOnChange(query, options, this.#query, this.options)
      : wantsFetchOnMount(query, options)
    const expected = willFetch
      ? afterFetchStart(state, query.options.networkMode, state.fetchMeta)
      : state
    return options._optimisticResults === 'isRestoring'
      ? { ...expected, fetchStatus: 'idle' }
      : expected
  }

  #queryFor(options: AnyObserverOptions): AnyQuery {
    const query: AnyQuery = this.#client.getQueryCache().build(this.#client, options)
    const enabled: unknown = resolveOption(options.enabled, query)
    if (enabled !== undefined && typeof enabled !== 'boolean') throw badEnabled(enabled)
    return query
  }

  #queryToRender(options: AnyObserverOptions, isCommit: boolean): AnyQuery {
    const query = this.#query
    const stays =
      query.queryHash === options.queryHash && query.cache.orphans.keeps(query, isCommit)
    return stays ? query : this.#queryFor(options)
  }

  #moveTo(query: AnyQuery): void {
    const previous = this.#query
    if (query === previous) return
    this.#query = this.#resultQuery = query
    this.#noteMount()
    if (!this.hasListeners()) return
    previous.removeObserver(this)
    query.addObserver(this)
  }

  #noteMount(): void {
    this.#dataUpdatesAtMount = this.#query.state.dataUpdateCount
    this.#errorUpdatesAtMount = this.#query.state.errorUpdateCount
  }

  /** With the same state and options, only time, a function or an expected fetch changes a result. */
  #isUpToDate(): boolean {
    const query = this.#query
    const result = this.#result
    return (
      this.#resultState === query.state &&
      !this.#view &&
      (!this.options._optimisticResults || result.fetchStatus === 'idle') &&
      result.isEnabled === isEnabled(query, this.options) &&
      result.isStale === isStale(query, this.options)
    )
  }

  #refresh(alwaysNotify: boolean): void {
    const query = this.#query
    const previous = this.#result
    const next = this.createResult(query, this.options)
    this.#resultQuery = query
    this.#resultState = query.state
    if (query.state.data !== undefined) this.#lastQueryWithData = query
    if (previous && !alwaysNotify && hasSameFields(next, previous)) return

    this.#result = next

    notifyManager.batch(() => {
      if (previous && (alwaysNotify || this.isNews(previous, next))) this.emitResult()
      else this.tracker?.noteUntold(previous, next)
      query.cache.notify({ type: 'observerResultsUpdated', query })
    })
  }

  #updateTimers(restartStaleness: boolean, restartInterval: boolean): void {
    const { staleTime, refetchInterval } = this.options
    if (!this.hasListeners()) return
    if (staleTime && staleTime !== Infinity) this.#staleTimer ??= new StaleTimer(this)
    if (refetchInterval) this.#pollTimer ??= new PollTimer(this)
    if (restartStaleness) this.#staleTimer?.restart()
    this.#pollTimer?.update(restartInterval)
  }
}
