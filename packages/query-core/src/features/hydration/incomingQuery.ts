import type { DataTransformer } from '../../client/hydrationOptions'
import type { QueryClient } from '../../client/queryClient'
import type { QueryOptions } from '../../query/options'
import type { AnyQuery } from '../../query/query'
import { EMPTY_STATE, type QueryState, type SentState } from '../../query/state'
import { noop } from '../../runtime/callbacks'
import type { DehydratedQuery } from './dehydratedState'

/** A promise that went through JSON is an empty object. */
const isThenable = (value: PromiseLike<unknown> | undefined): value is PromiseLike<unknown> =>
  typeof value?.then === 'function'

/** The promises of React's server components call back at once when their value has arrived. */
function valueIfSettled(promise: PromiseLike<unknown>): unknown {
  let value: unknown
  promise.then((settled) => (value = settled), noop)
  return value
}

/** What the date of incoming data must beat. A query that has been reset takes any. */
const dateOf = ({ state, senderTime = 0 }: AnyQuery): number =>
  state.dataUpdatedAt && Math.max(state.dataUpdatedAt, senderTime)

/** Gives the entry's query the state `sent`, unless the cache has a newer one. */
export function writeState(
  client: QueryClient,
  { queryKey, queryHash, meta, queryType }: DehydratedQuery,
  options: QueryOptions | undefined,
  sent: QueryState,
): AnyQuery {
  // The sender's clock may be ahead, and its data would then stay fresh for that much longer.
  const state = sent.dataUpdatedAt > Date.now() ? { ...sent, dataUpdatedAt: Date.now() } : sent
  const cache = client.getQueryCache()
  const existing = cache.get(queryHash)
  const query =
    existing ??
    cache.build(
      client,
      Object.assign({}, options, { queryKey, queryHash, meta, _type: queryType }),
      state,
    )

  if (existing && sent.dataUpdatedAt > dateOf(existing)) {
    const { fetchStatus: _, ...newer } = state
    existing.setState(newer)
  }
  if (state !== sent) query.senderTime = Math.max(sent.dataUpdatedAt, query.senderTime ?? 0)
  return query
}

/** A dehydrated query with its data read, ready to be written to a cache. */
export class IncomingQuery implements SentState {
  readonly entry: DehydratedQuery
  readonly state: QueryState
  arrived: QueryState | undefined

  readonly #options: QueryOptions
  /** The data of a fetch that is still under way at the sender. */
  readonly #loading: Promise<unknown> | undefined

  constructor(entry: DehydratedQuery, options: QueryOptions, deserialize: DataTransformer) {
    this.entry = entry
    this.#options = options
    const { data } = entry.state
    this.state = this.#stateWith(data === undefined ? data : deserialize(data))
    if (data !== undefined || !isThenable(entry.promise)) return

    const settled = valueIfSettled(entry.promise)
    if (settled !== undefined) {
      this.arrived = this.#stateWith(deserialize(settled))
    } else {
      this.#loading = Promise.resolve(entry.promise).then(deserialize)
      this.#loading.then((data) => (this.arrived = this.#stateWith(data)), noop)
    }
  }

  /** Writes the state, and takes over the sender's fetch. */
  writeTo(client: QueryClient): AnyQuery {
    const { dehydratedAt = Infinity } = this.entry
    const query = writeState(client, this.entry, this.#options, this.arrived ?? this.state)
    const isIdle = query.state.fetchStatus === 'idle'
    if (this.#loading && !this.arrived && isIdle && dehydratedAt > dateOf(query)) {
      void query.fetch(undefined, { initialPromise: this.#loading })
    }
    return query
  }

  #stateWith(data: unknown): QueryState {
    const { entry } = this
    const state: QueryState = { ...entry.state }
    // State written by hand may lack fields.
    if (state.fetchMeta === undefined) Object.assign(state, EMPTY_STATE, entry.state)
    state.data = data
    state.fetchStatus = 'idle'
    if (data !== undefined && state.status === 'pending') {
      state.status = 'success'
      state.dataUpdatedAt = entry.dehydratedAt ?? Date.now()
    }
    return state
  }
}
