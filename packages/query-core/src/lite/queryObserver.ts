import type { DefaultError } from '../runtime/register'
import { isHidden, isOffline, isServer, TIMER_LIMIT } from './platform'
import type { LiteQuery } from './query'
import { QueryClient } from './queryClient'
import type { AnyQueryOptions, QueryObserverOptions, QueryObserverResult } from './queryTypes'
import { hashKey } from './values'

/**
 * Follows one query: fetches it while subscribed, and turns its state into a result.
 *
 * @example
 * const observer = new QueryObserver(client, { queryKey: ['tasks'], queryFn: fetchTasks })
 * const unsubscribe = observer.subscribe(({ data }) => render(data))
 */
export class QueryObserver<TData = unknown, TError = DefaultError> {
  /** @internal */
  declare options: AnyQueryOptions
  /** @internal */
  declare query: LiteQuery

  readonly #client: QueryClient
  readonly #listeners = new Set<(result: QueryObserverResult<TData, TError>) => void>()
  #result!: QueryObserverResult<TData, TError>
  /** Not `#result` after a render, which may have left one that it never commits. */
  #told: unknown
  #pollTimer: ReturnType<typeof setInterval> | undefined

  constructor(client: QueryClient, options: QueryObserverOptions<TData, TError>) {
    this.#client = client
    this.setOptions(options)
  }

  getCurrentResult = (): QueryObserverResult<TData, TError> => this.#result

  /** Adds a listener, and returns the function that removes it. The first one fetches stale data. */
  subscribe = (listener: (result: QueryObserverResult<TData, TError>) => void): (() => void) => {
    const fetches = this.#willFetch(this.query, this.options)
    this.#listeners.add(listener)
    this.#client.subscribers.add(this)
    if (fetches) void this.fetch()
    this.follow(this.query, this.#listeners.size > 1)
    return () => {
      if (this.#listeners.delete(listener) && !this.#listeners.size) {
        this.#client.subscribers.delete(this)
        clearInterval(this.#pollTimer)
        this.query.release()
      }
    }
  }

  /** Replaces the options. While subscribed, a new key or becoming enabled fetches stale data. */
  setOptions(given: QueryObserverOptions<TData, TError>): void {
    const { options: previous, query: previousQuery } = this
    const options = this.#client.addDefaults(given)
    const query = this.#queryFor(this.#client, options)
    const fetches = this.#listeners.size && this.#willFetch(query, options)
    this.options = options
    this.query = query
    if (this.#listeners.size && query !== previousQuery) previousQuery.release()
    query.setOptions(options)
    // Initial data may have just made it fresh.
    if (fetches && query.isStaleFor(options)) void query.fetch(options)
    this.follow(
      query,
      query === previousQuery &&
        options.enabled === previous.enabled &&
        options.refetchInterval === previous.refetchInterval,
    )
  }

  /** Fetches now, even if the observer is disabled or the data is fresh. */
  refetch = (): Promise<QueryObserverResult<TData, TError>> => this.fetch(true)

  /** @internal */
  async fetch(replaces?: boolean): Promise<QueryObserverResult<TData, TError>> {
    // The query may have left the cache.
    this.query = this.#client.queryFor(this.options)
    await this.query.fetch(this.options, replaces)
    return this.#adopt(this.query)
  }

  /**
   * @internal The result that committing a render with these options will bring about. It becomes the
   * current one, so that the same news does not cause a second render.
   */
  resultWith(
    given: AnyQueryOptions,
    isServerRendered?: boolean,
  ): QueryObserverResult<TData, TError> {
    const options = this.#client.addDefaults(given)
    // The server's markup was made without whatever this page has loaded since.
    const client = isServerRendered && !isServer ? new QueryClient() : this.#client
    const query = this.#queryFor(client, options)
    return this.#adopt(query, this.#willFetch(query, options))
  }

  /** @internal Shows the state of `query`, and tells the listeners if that is news. */
  follow(query: LiteQuery, keepsPolling?: boolean): void {
    const { enabled, refetchInterval } = this.options
    if (query !== this.query) (this.query = query).setOptions(this.options)
    if (!keepsPolling) {
      clearInterval(this.#pollTimer)
      const mayPoll = this.#listeners.size && !isServer && enabled !== false
      if (mayPoll && refetchInterval && refetchInterval < TIMER_LIMIT)
        this.#pollTimer = setInterval(() => isHidden() || this.fetch(), refetchInterval)
    }
    if (this.#told === this.#adopt(query)) return
    this.#told = this.#result
    for (const listener of this.#listeners) {
      try {
        listener(this.#result)
      } catch (error) {
        // It must neither silence the rest nor stop a fetch.
        console.error(error)
      }
    }
  }

  /** Works the result out, and makes it the current one unless that has the same fields. */
  #adopt(
    { data, lastFailure: failure, fetchStatus }: LiteQuery,
    willFetch?: boolean,
  ): QueryObserverResult<TData, TError> {
    if (willFetch) fetchStatus ??= isOffline ? 'paused' : 'fetching'
    // A first load that is tried again is pending again.
    if (fetchStatus && data === undefined) failure = undefined
    const status = failure ? 'error' : data === undefined ? 'pending' : 'success'
    const result = {
      status,
      data,
      error: failure ? failure.error : null,
      isPending: status === 'pending',
      isSuccess: status === 'success',
      isError: status === 'error',
      isLoading: status === 'pending' && fetchStatus === 'fetching',
      isFetching: fetchStatus === 'fetching',
      fetchStatus: fetchStatus ?? 'idle',
      refetch: this.refetch,
    } as QueryObserverResult<TData, TError>
    for (const field in result)
      if (!Object.is(result[field as never], this.#result?.[field as never])) this.#result = result
    return this.#result
  }

  #queryFor(client: QueryClient, options: AnyQueryOptions): LiteQuery {
    const stays = client.staysCleared && hashKey(options.queryKey) === this.query?.keyHash
    return stays ? this.query : client.queryFor(options)
  }

  /** Stale data is fetched on subscribing, on moving to another key, and on becoming enabled. */
  #willFetch(query: LiteQuery, options: AnyQueryOptions): boolean {
    const arrives = !this.#listeners.size || query !== this.query || this.options.enabled === false
    return arrives && options.enabled !== false && query.isStaleFor(options)
  }
}
