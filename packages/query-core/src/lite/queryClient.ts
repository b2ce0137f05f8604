import type { InferDataFromTag, QueryKey } from '../keys/key'
import type { DataUpdater } from '../query/options'
import type { DefaultError } from '../runtime/register'
import { adviseOnOptions } from './advice'
import { isHidden, isOffline, setOffline } from './platform'
import { createQuery, type LiteQuery, type Subscriber } from './query'
import type {
  AnyQueryOptions,
  FetchQueryOptions,
  InvalidateQueryFilters,
  QueryClientConfig,
} from './queryTypes'
import { hashKey, matchesKey } from './values'

/** Sends a mutation, and resolves once its callbacks have run, whatever the outcome. */
type Write = () => Promise<void>

const EVENTS = ['visibilitychange', 'online', 'offline']

/**
 * The way into the cache: read, write, prefetch and invalidate. An app has one; a server has one per
 * request.
 *
 * @example
 * const client = new QueryClient({ defaultOptions: { queries: { staleTime: 30_000 } } })
 */
export class QueryClient {
  /** @internal */
  readonly subscribers = new Set<Subscriber>()
  /**
   * @internal Set for the render that shows a fetch stopped by `clear`. Any other render makes its
   * queries again and fetches them, as apps expect after a sign-in. This one was not the app's doing.
   */
  declare staysCleared: boolean | undefined

  /** The mutations that wait for the network. */
  #pausedWrites: Write[] = []
  #queries = new Map<string, LiteQuery>()
  readonly #defaults: object | undefined
  #mounts = 0

  constructor(config?: QueryClientConfig) {
    adviseOnOptions('client', config)
    this.#defaults = config?.defaultOptions?.queries
  }

  /** Starts reacting to focus and to the network. `QueryClientProvider` calls it. */
  mount(): void {
    this.#mounts++
    for (const type of EVENTS) globalThis.addEventListener?.(type, this.#wake)
  }

  /** Undoes one `mount`. */
  unmount(): void {
    if (this.#mounts && !--this.#mounts)
      for (const type of EVENTS) globalThis.removeEventListener?.(type, this.#wake)
  }

  /** The cached data of a key. It neither fetches nor subscribes. */
  getQueryData<TData = unknown, TKey extends QueryKey = QueryKey>(
    queryKey: TKey,
  ): InferDataFromTag<TData, TKey> | undefined {
    return this.#queries.get(hashKey(queryKey))?.data as InferDataFromTag<TData, TKey>
  }

  /**
   * Writes the data of a key, and makes the query if need be. `undefined` writes nothing.
   *
   * @example
   * client.setQueryData<Task>(['task', 7], (task) => task && { ...task, done: true })
   */
  setQueryData<
    TData = unknown,
    TKey extends QueryKey = QueryKey,
    TInferred = InferDataFromTag<TData, TKey>,
  >(queryKey: TKey, updater: DataUpdater<TInferred>): NoInfer<TInferred> | undefined {
    const data =
      typeof updater === 'function'
        ? (updater as (data: unknown) => unknown)(this.getQueryData(queryKey))
        : updater
    if (data === undefined) return undefined
    const query = this.queryFor(this.addDefaults({ queryKey }))
    query.setData(data)
    return query.data as TInferred
  }

  /** Fills the cache ahead of need. A failed fetch does not reject, and is only retried if `retry` says so. */
  async prefetchQuery<
    TQueryFnData = unknown,
    TError = DefaultError,
    TData extends TQueryFnData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
  >(options: FetchQueryOptions<TQueryFnData, TError, TData, TQueryKey>): Promise<void> {
    const defaulted = this.addDefaults(options)
    defaulted.retry ??= false
    const query = this.queryFor(defaulted)
    if (query.isStaleFor(defaulted)) await query.fetch(defaulted, false, true)
  }

  /**
   * Marks the matching queries as stale, refetches the observed ones, and resolves when those have
   * data that was requested after this call. It does not wait for the network to come back.
   *
   * @example
   * await client.invalidateQueries({ queryKey: ['tasks'] })
   */
  async invalidateQueries(filters?: InvalidateQueryFilters): Promise<void> {
    adviseOnOptions('filter', filters)
    await Promise.all(
      [...this.#queries].map(
        ([hash, query]) =>
          matchesKey(JSON.parse(hash), filters?.queryKey ?? []) && query.invalidate(),
      ),
    )
  }

  /** Empties the cache, and drops the mutations that wait for the network. */
  clear(): void {
    for (const query of this.#queries.values()) query.stopFetch()
    // Another map, as the old entries' timers will still delete their keys.
    this.#queries = new Map()
    this.#pausedWrites = []
    // Told later, so that a render which the app has asked for comes first.
    setTimeout(async () => {
      this.staysCleared = true
      for (const each of this.subscribers) each.follow(each.query, true)
      // React renders in a microtask, which it has queued by now.
      await undefined
      this.staysCleared = false
    })
  }

  /** @internal */
  addDefaults(options: object): AnyQueryOptions {
    adviseOnOptions('query', options)
    return { ...this.#defaults, ...options } as AnyQueryOptions
  }

  /** @internal The query for the options' key, which is made if need be. */
  queryFor(options: AnyQueryOptions): LiteQuery {
    const hash = hashKey(options.queryKey)
    let query = this.#queries.get(hash)
    if (!query) {
      query = createQuery(hash, this.#queries, this.subscribers)
      this.#queries.set(hash, query)
      query.setOptions(options)
      query.release()
    }
    return query
  }

  /** @internal */
  whenOnline(write: Write): void {
    if (isOffline) this.#pausedWrites.push(write)
    else void write()
  }

  readonly #wake = async ({ type }: Event): Promise<void> => {
    const isFocus = type === 'visibilitychange'
    if (!isFocus) setOffline(type === 'offline')
    if (isFocus ? isHidden() : isOffline) return
    // Writes go first, so that the refetches see them.
    if (!isOffline) await Promise.all(this.#pausedWrites.splice(0).map((write) => write()))
    for (const query of this.#queries.values()) query.wakeUp(isFocus)
  }
}
