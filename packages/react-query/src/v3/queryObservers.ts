import {
  InfiniteQueryObserver,
  isCancelledError,
  notifyManager,
  QueriesObserver,
  QueryObserver,
  type Query,
  type QueryClient,
} from '@freshet/query-core'
import { toOptions, withNetworkMode, withPageParams } from './translateArguments'
import { statusOf } from './translateResults'

type AnyObserver = QueryObserver<any, any, any, any, any>

/** The fields of a result that mean the same in both versions. */
const SHARED_FIELDS = [
  'data',
  'dataUpdatedAt',
  'error',
  'errorUpdatedAt',
  'errorUpdateCount',
  'failureCount',
  'isError',
  'isFetched',
  'isFetchedAfterMount',
  'isLoadingError',
  'isRefetchError',
  'isSuccess',
  'refetch',
]

/** Has an observer take version 3's options, give its results and run its callbacks. */
function translating(Base: new (client: QueryClient, options: any) => AnyObserver) {
  return class extends Base {
    /** The query whose data `keepPreviousData` last kept. */
    declare previous: Query | undefined
    declare remove: () => void
    declare client: QueryClient

    constructor(client: QueryClient, options: any) {
      super(client, options)
      this.client = client
    }

    override refetch(options?: object): Promise<any> {
      return super.refetch({ cancelRefetch: false, ...options })
    }

    override onQueryUpdate(action?: { type: string; error?: unknown }): void {
      super.onQueryUpdate()
      const { data, error } = this.getCurrentResult()
      if (action?.type === 'success') announce(this.options, data, null)
      if (action?.type === 'error' && !isCancelledError(action.error))
        announce(this.options, undefined, error)
    }

    /** A suspended component is not subscribed, and would not hear otherwise. */
    override fetchOptimistic(options: any): Promise<any> {
      const loaded = super.fetchOptimistic(options)
      if (!this.hasListeners()) {
        loaded.then(
          ({ data }) => announce(options, data, null),
          (error) => announce(options, undefined, error),
        )
      }
      return loaded
    }

    protected override bindMethods(): void {
      super.bindMethods()
      this.remove = () => this.client.getQueryCache().remove(this.getCurrentQuery())
    }

    protected override withDefaults(given: any): any {
      if (given._isTranslated) return given
      const options: any = super.withDefaults(toOptions(given))
      const { enabled, keepPreviousData, placeholderData, refetchInterval, notifyOnChangeProps } =
        options
      const keepPrevious = (data: unknown, query: Query | undefined): unknown => {
        this.previous = data === undefined ? undefined : query
        if (data !== undefined) return data
        return typeof placeholderData === 'function' ? placeholderData() : placeholderData
      }
      return withNetworkMode({
        ...options,
        _isTranslated: true,
        _runsCallbacks: true,
        enabled: enabled !== false,
        placeholderData: keepPreviousData ? keepPrevious : placeholderData,
        notifyOnChangeProps:
          notifyOnChangeProps === 'tracked' ? undefined : (notifyOnChangeProps ?? 'all'),
        refetchInterval:
          typeof refetchInterval === 'function'
            ? (query: Query) => refetchInterval(this.getCurrentResult().data, query)
            : refetchInterval,
      })
    }

    protected override createResult(query: any, options: any): any {
      const current: any = super.createResult(query, options)
      const status = statusOf(current)
      const isFetching = current.fetchStatus !== 'idle'
      const previous = options.keepPreviousData && current.isPlaceholderData && this.previous
      const result: any = {
        status,
        isFetching,
        isIdle: status === 'idle',
        isLoading: status === 'loading',
        isRefetching: isFetching && status !== 'loading',
        isPlaceholderData: current.isPlaceholderData && !previous,
        isPreviousData: !!previous,
        isStale: query.isStaleByTime(options.staleTime),
        remove: this.remove,
        ...('hasNextPage' in current && pageFields(current, query, options)),
      }
      for (const field of SHARED_FIELDS) result[field] = current[field]
      if (previous) result.dataUpdatedAt = previous.state.dataUpdatedAt
      // What timers and Suspense read.
      return Object.defineProperties(result, {
        isEnabled: { value: current.isEnabled },
        isPending: { value: result.isLoading },
      })
    }
  }
}

function pageFields(current: any, query: Query, options: any): object {
  const { fetchNextPage, fetchPreviousPage, isFetchingNextPage, isFetchingPreviousPage } = current
  const isKnown = (getParam: unknown): boolean => !!getParam && query.state.data !== undefined
  return {
    fetchNextPage,
    fetchPreviousPage,
    isFetchingNextPage,
    isFetchingPreviousPage,
    hasNextPage: isKnown(!options._pagesByHand) ? current.hasNextPage : undefined,
    hasPreviousPage: isKnown(options.getPreviousPageParam) ? current.hasPreviousPage : undefined,
  }
}

/** A hook's callbacks may set state, so they run with the batch that renders the result. */
function announce(options: any, data: unknown, error: unknown): void {
  if (!(options.onSuccess ?? options.onError ?? options.onSettled)) return
  function run(): void {
    if (error === null) options.onSuccess?.(data)
    else options.onError?.(error)
    options.onSettled?.(data, error)
  }
  if (options._optimisticResults) notifyManager.schedule(run)
  else run()
}

export const TranslatingObserver: new (client: QueryClient, options: any) => AnyObserver =
  translating(QueryObserver)

class PagingObserver extends InfiniteQueryObserver<any, any, any, any, any> {
  override fetchNextPage(options?: any): Promise<any> {
    return this.#withParam('getNextPageParam', options, () => super.fetchNextPage(options))
  }

  override fetchPreviousPage(options?: any): Promise<any> {
    return this.#withParam('getPreviousPageParam', options, () => super.fetchPreviousPage(options))
  }

  protected override withDefaults(given: any): any {
    const options: any = super.withDefaults(given)
    if (options.getNextPageParam) return withPageParams(options)
    // Pages that were each given their parameter are refetched with it.
    const getNextPageParam = (_: unknown, pages: unknown[]): unknown =>
      this.getCurrentQuery()?.state.data?.pageParams[pages.length]
    return { ...withPageParams(options), getNextPageParam, _pagesByHand: true }
  }

  /** A fetch keeps the options that it began with, so they only have to hold that long. */
  #withParam(getter: string, { pageParam }: any = {}, start: () => Promise<unknown>): Promise<any> {
    if (pageParam === undefined) return start()
    const { options } = this
    this.options = { ...options, [getter]: () => pageParam }
    const fetched = start()
    this.setOptions(options)
    return fetched
  }
}

export const TranslatingInfiniteObserver: typeof TranslatingObserver = translating(PagingObserver)

export class TranslatingQueriesObserver<T> extends QueriesObserver<T> {
  override setQueries(queries: readonly object[]): void {
    super.setQueries(queries.map((options) => toOptions(options)))
  }

  protected override createObserver(client: QueryClient, options: object): AnyObserver {
    return new TranslatingObserver(client, options)
  }
}
