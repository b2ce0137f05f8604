import type { QueryClient } from '../client/queryClient'
import type { QueryKey } from '../keys/key'
import type { RefetchOptions } from '../query/options'
import { mayMiscountInPage } from '../query/pageOverlap'
import { adjacentPageParam, type InfiniteData } from '../query/pages'
import type { AnyQuery } from '../query/query'
import type { FetchDirection } from '../query/queryFunction'
import type { DefaultError } from '../runtime/register'
import type {
  FetchNextPageOptions,
  FetchPreviousPageOptions,
  InfiniteQueryObserverBaseResult,
  InfiniteQueryObserverResult,
} from './infiniteQueryResult'
import type {
  AnyObserverOptions,
  DefaultedInfiniteQueryObserverOptions,
  DefaultedQueryObserverOptions,
  InfiniteQueryObserverOptions,
} from './observerOptions'
import { QueryObserver } from './queryObserver'

/**
 * Follows a query whose data is a list of pages that can grow at either end.
 *
 * @example
 * const observer = new InfiniteQueryObserver(client, {
 *   queryKey: ['tasks'],
 *   queryFn: ({ pageParam }) => fetchTasks(pageParam),
 *   initialPageParam: 0,
 *   getNextPageParam: (page) => page.nextCursor,
 * })
 */
export class InfiniteQueryObserver<
  TQueryFnData = unknown,
  TError = DefaultError,
  TData = InfiniteData<TQueryFnData>,
  TQueryKey extends QueryKey = QueryKey,
  TPageParam = unknown,
> extends QueryObserver<
  TQueryFnData,
  TError,
  TData,
  InfiniteData<TQueryFnData, TPageParam>,
  TQueryKey
> {
  constructor(
    client: QueryClient,
    options: InfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>,
  ) {
    client.getQueryCache().checkPage = mayMiscountInPage
    super(client, options as AnyObserverOptions)
  }

  override subscribe(
    listener: (result: InfiniteQueryObserverResult<TData, TError>) => void,
  ): () => void {
    return super.subscribe(listener as (result: unknown) => void)
  }

  override getCurrentResult(): InfiniteQueryObserverResult<TData, TError> {
    return super.getCurrentResult() as InfiniteQueryObserverResult<TData, TError>
  }

  override setOptions(
    options:
      | InfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>
      | this['options'],
  ): void {
    super.setOptions(options as AnyObserverOptions)
  }

  override getOptimisticResult(
    options:
      | DefaultedInfiniteQueryObserverOptions<TQueryFnData, TError, TData, TQueryKey, TPageParam>
      | this['options'],
  ): InfiniteQueryObserverResult<TData, TError> {
    return super.getOptimisticResult(
      options as DefaultedQueryObserverOptions<any, any, any, any, any>,
    ) as InfiniteQueryObserverResult<TData, TError>
  }

  fetchNextPage(
    options?: FetchNextPageOptions,
  ): Promise<InfiniteQueryObserverResult<TData, TError>> {
    return this.#fetchPage('forward', options)
  }

  fetchPreviousPage(
    options?: FetchPreviousPageOptions,
  ): Promise<InfiniteQueryObserverResult<TData, TError>> {
    return this.#fetchPage('backward', options)
  }

  protected override bindMethods(): void {
    super.bindMethods()
    this.fetchNextPage = this.fetchNextPage.bind(this)
    this.fetchPreviousPage = this.fetchPreviousPage.bind(this)
  }

  protected override withDefaults(options: AnyObserverOptions): this['options'] {
    const defaulted = super.withDefaults(options)
    defaulted._type = 'infinite'
    return defaulted
  }

  protected override createResult(
    query: AnyQuery,
    options: AnyObserverOptions,
  ): InfiniteQueryObserverResult<TData, TError> {
    const result = super.createResult(query, options) as InfiniteQueryObserverBaseResult<
      TData,
      TError
    >
    const { data, fetchMeta } = query.confirmedState
    const direction = fetchMeta?.fetchMore?.direction
    result.fetchNextPage = this.fetchNextPage
    result.fetchPreviousPage = this.fetchPreviousPage
    result.hasNextPage = adjacentPageParam(options, data, 'forward') != null
    result.hasPreviousPage = adjacentPageParam(options, data, 'backward') != null
    result.isFetchingNextPage = result.isFetching && direction === 'forward'
    result.isFetchingPreviousPage = result.isFetching && direction === 'backward'
    result.isFetchNextPageError = result.isError && direction === 'forward'
    result.isFetchPreviousPageError = result.isError && direction === 'backward'
    if (direction) result.isRefetching = result.isRefetchError = false
    return result as InfiniteQueryObserverResult<TData, TError>
  }

  #fetchPage(
    direction: FetchDirection,
    options: RefetchOptions | undefined,
  ): Promise<InfiniteQueryObserverResult<TData, TError>> {
    const fetched = this.fetch({ ...options, meta: { fetchMore: { direction } } })
    return fetched as Promise<InfiniteQueryObserverResult<TData, TError>>
  }
}
