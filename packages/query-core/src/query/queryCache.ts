import type { QueryClient } from '../client/queryClient'
import { hashKey } from '../keys/hash'
import { isPattern } from '../keys/match'
import { matchesSnapshot } from '../keys/snapshot'
import { assertFilters, type QueryKey } from '../keys/key'
import { PrefixIndex } from '../keys/prefixIndex'
import { inCacheOrder } from '../runtime/collectable'
import { NotifyingCache } from '../runtime/notifyingCache'
import { notifyManager } from '../runtime/notifyManager'
import type { DefaultError } from '../runtime/register'
import type { WithRequired } from '../runtime/typeOperators'
import { matchQuery, meetsConditions, type QueryFilters } from './filters'
import type { QueryOptions } from './options'
import { Orphans } from './orphans'
import type { mayMiscountInPage } from './pageOverlap'
import { PendingWrites } from './pendingWrites'
import type { Probe } from './probe'
import { Query, type AnyQuery, type AnyQueryObserver } from './query'
import type { QueryAction, QueryState } from './state'

type UnknownQuery = Query<unknown, unknown, unknown>

/** Callbacks that run once per fetch, however many observers there are. */
export interface QueryCacheConfig {
  onError?: (error: DefaultError, query: UnknownQuery) => void
  onSuccess?: (data: unknown, query: UnknownQuery) => void
  onSettled?: (data: unknown | undefined, error: DefaultError | null, query: UnknownQuery) => void
}

/** What a listener of the query cache is given. */
export type QueryCacheNotifyEvent =
  | { type: 'added'; query: AnyQuery }
  | { type: 'removed'; query: AnyQuery }
  | { type: 'updated'; query: AnyQuery; action: QueryAction<any, any> }
  | { type: 'observerAdded'; query: AnyQuery; observer: AnyQueryObserver }
  | { type: 'observerRemoved'; query: AnyQuery; observer: AnyQueryObserver }
  | { type: 'observerResultsUpdated'; query: AnyQuery }
  | { type: 'observerOptionsUpdated'; query: AnyQuery; observer: AnyQueryObserver }

type HashFunction = AnyQuery['hashFunction']

/**
 * Holds a client's queries, and tells its subscribers about every change to them.
 *
 * @example
 * new QueryClient({ queryCache: new QueryCache({ onError: (error) => toast(error.message) }) })
 */
export class QueryCache extends NotifyingCache<QueryCacheNotifyEvent> {
  config: QueryCacheConfig

  /** @internal */
  readonly writes = new PendingWrites()
  /** @internal */
  readonly orphans = new Orphans()
  /** @internal */
  readonly fetchingQueries = new Set<AnyQuery>()
  /** @internal */
  declare probe: Probe | undefined
  /** @internal Set by the first infinite observer, so that other apps do not carry it. */
  declare checkPage: typeof mayMiscountInPage | undefined

  readonly #byHash = new Map<string, AnyQuery>()
  readonly #byPrefix = new PrefixIndex<AnyQuery>()
  /** How many queries use each hash function. An exact filter costs one lookup per function. */
  readonly #hashFunctions = new Map<HashFunction, number>()
  #added = 0
  /** What `hashOf` last had to compute. A query that is added with it has a standard hash. */
  #computedHash?: string
  /** What `hashOf` last found, which is nearly always the next query to be asked for. */
  #found?: AnyQuery

  constructor(config: QueryCacheConfig = {}) {
    super()
    this.config = config
  }

  /** Gives the query for the options' key, and makes it if there is none. */
  build<
    TQueryFnData = unknown,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
  >(
    client: QueryClient,
    options: WithRequired<QueryOptions<TQueryFnData, TError, TData, TQueryKey>, 'queryKey'>,
    state?: QueryState<TData, TError>,
  ): Query<TQueryFnData, TError, TData, TQueryKey> {
    const defaulted = client.defaultQueryOptions<TQueryFnData, TError, TData, TData, TQueryKey>(
      options,
    )
    const { queryKey, queryHash, entities } = defaulted
    let query = this.get<TQueryFnData, TError, TData, TQueryKey>(queryHash)
    // An equal string, but this one is shared, and found again without being read.
    if (query) defaulted.queryHash = query.queryHash
    else this.add((query = new Query({ client, queryKey, queryHash, options: defaulted, state })))
    if (entities) [entities].flat()[0]?.describe(query, defaulted)
    defaulted._subscription?.watch(client)
    if (state) this.orphans.passTo(query)
    return query
  }

  /** Adds a query, unless its hash is taken. */
  add(query: AnyQuery): void {
    if (this.#byHash.has(query.queryHash)) return
    query.hasStandardHash = query.queryHash === this.#computedHash
    this.#computedHash = undefined
    query.cacheOrder = this.#added++
    this.#byHash.set(query.queryHash, query)
    this.#byPrefix.add(query)
    this.#countHashFunction(query.hashFunction, 1)
    if (query.state.fetchStatus === 'fetching') this.fetchingQueries.add(query)
    query.collectIfUnused()
    this.notify({ type: 'added', query })
    this.writes.cover(query)
  }

  /** Removes a query and cancels its fetch. */
  remove(query: AnyQuery): void {
    if (this.#byHash.get(query.queryHash) !== query) return
    query.cacheOrder = -1
    this.#found = undefined
    this.#byHash.delete(query.queryHash)
    this.#byPrefix.delete(query)
    this.#countHashFunction(query.hashFunction, -1)
    this.fetchingQueries.delete(query)
    query.destroy()
    this.notify({ type: 'removed', query })
    if (query.observers.length) notifyManager.batch(() => this.orphans.add(query))
  }

  clear(): void {
    this.#forEach((query) => this.remove(query))
  }

  get<
    TQueryFnData = unknown,
    TError = DefaultError,
    TData = TQueryFnData,
    TQueryKey extends QueryKey = QueryKey,
  >(queryHash: string): Query<TQueryFnData, TError, TData, TQueryKey> | undefined {
    const found = this.#found
    return found && found.queryHash === queryHash ? found : this.#byHash.get(queryHash)
  }

  /** Every query, oldest first. */
  getAll(): Query[] {
    return [...this.#byHash.values()]
  }

  /** The first query that meets the filters. Here `exact` is true unless you say otherwise. */
  find<TQueryFnData = unknown, TError = DefaultError, TData = TQueryFnData>(
    filters: WithRequired<QueryFilters, 'queryKey'>,
  ): Query<TQueryFnData, TError, TData> | undefined {
    assertFilters(filters, 'queryKey')
    return this.findAll({ exact: true, ...filters })[0] as AnyQuery | undefined
  }

  /** The queries that meet the filters, oldest first. */
  findAll(filters: QueryFilters<any> = {}): Query[] {
    assertFilters(filters, 'queryKey')
    const { queryKey, exact, fetchStatus } = filters
    if (queryKey && exact && !queryKey.some(isPattern)) {
      return inCacheOrder(this.#withExactKey(queryKey)).filter((query) =>
        meetsConditions(filters, query),
      )
    }
    const candidates: AnyQuery[] | undefined =
      fetchStatus === 'fetching'
        ? [...this.fetchingQueries]
        : queryKey && this.#byPrefix.candidates(queryKey)
    const ordered = candidates ? inCacheOrder(candidates) : this.getAll()
    return ordered.filter((query) => matchQuery(filters, query))
  }

  onFocus(): void {
    this.#forEach((query) => query.onFocus())
  }

  onOnline(): void {
    this.#forEach((query) => query.onOnline())
  }

  /** @internal `hashKey`, without building the string again for a key that is cached. */
  hashOf(queryKey: QueryKey): string {
    const query = this.#byPrefix.onlyCandidate(queryKey)
    const isCached = query && matchesSnapshot(queryKey, query.keySnapshot, false)
    if (isCached && (query.hasStandardHash ||= query.queryHash === hashKey(queryKey))) {
      return (this.#found = query).queryHash
    }
    this.#found = undefined
    return (this.#computedHash = hashKey(queryKey))
  }

  /** @internal */
  fetchStatusChanged(query: AnyQuery): void {
    if (query.state.fetchStatus === 'fetching' && query.isCached) this.fetchingQueries.add(query)
    else this.fetchingQueries.delete(query)
  }

  /** @internal */
  hashFunctionChanged(query: AnyQuery, previous: HashFunction): void {
    if (!query.isCached) return
    this.#countHashFunction(previous, -1)
    this.#countHashFunction(query.hashFunction, 1)
  }

  #countHashFunction(hash: HashFunction, change: number): void {
    const count = (this.#hashFunctions.get(hash) ?? 0) + change
    if (count > 0) this.#hashFunctions.set(hash, count)
    else this.#hashFunctions.delete(hash)
  }

  #withExactKey(queryKey: QueryKey): AnyQuery[] {
    return [...this.#hashFunctions.keys()].flatMap((hash) => {
      const query = this.#byHash.get(hash(queryKey))
      return query?.hashFunction === hash ? [query] : []
    })
  }

  #forEach(action: (query: AnyQuery) => void): void {
    notifyManager.batch(() => this.getAll().forEach(action))
  }
}
