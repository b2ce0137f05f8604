import type { QueryClient } from '../client/queryClient'
import type { MutationOptions } from '../mutation/options'
import { IDLE_STATE } from '../mutation/state'
import type { QueryOptions } from '../query/options'
import { EMPTY_STATE, type QueryState } from '../query/state'
import { noop } from '../runtime/callbacks'
import { notifyManager } from '../runtime/notifyManager'
import type { DefaultError } from '../runtime/register'
import {
  assertDehydratedState,
  type DataTransformer,
  type DehydratedQuery,
  type DehydratedState,
} from './dehydratedState'

export interface HydrateOptions {
  defaultOptions?: {
    deserializeData?: DataTransformer
    /** Options for the queries that hydration makes. */
    queries?: QueryOptions
    /** Options for the mutations that hydration makes. */
    mutations?: MutationOptions<unknown, DefaultError, unknown, unknown>
  }
}

/**
 * Puts dehydrated state into a client. A query that the client has newer data for is left alone.
 * Malformed state throws before anything is written.
 *
 * @example
 * hydrate(client, JSON.parse(text))
 */
export function hydrate(
  client: QueryClient,
  dehydratedState: Partial<DehydratedState>,
  options?: HydrateOptions,
): void {
  assertDehydratedState(dehydratedState)
  const given = options?.defaultOptions
  const defaults = client.getDefaultOptions().hydrate
  const deserialize = given?.deserializeData ?? defaults?.deserializeData ?? ((data) => data)
  const queryOptions = { ...defaults?.queries, ...given?.queries }
  const queries = dehydratedState.queries ?? []
  const states = queries.map((entry) => incomingState(entry, deserialize))

  notifyManager.batch(() => {
    for (const { state, idempotencyKey, ...identity } of dehydratedState.mutations ?? []) {
      const mutationOptions = { ...defaults?.mutations, ...given?.mutations, ...identity }
      client
        .getMutationCache()
        .build(client, mutationOptions, { ...IDLE_STATE, ...state })
        .restore(idempotencyKey)
    }
    queries.forEach((entry, i) =>
      hydrateQuery(client, entry, states[i]!, queryOptions, deserialize),
    )
  })
}

/**
 * For bindings: hydrates the queries that the client lacks, which is safe during a render, and
 * returns the others. Those may be on screen, so they wait until that render is committed.
 */
export function hydrateUnseenQueries(
  client: QueryClient,
  dehydratedState: Partial<DehydratedState>,
  options?: HydrateOptions,
): Partial<DehydratedState> {
  assertDehydratedState(dehydratedState)
  const seen: DehydratedQuery[] = []
  const unseen: DehydratedQuery[] = []
  for (const entry of dehydratedState.queries ?? []) {
    const group = client.getQueryCache().get(entry.queryHash) ? seen : unseen
    group.push(entry)
  }
  hydrate(client, { queries: unseen }, options)
  return { queries: seen }
}

function incomingState(entry: DehydratedQuery, deserialize: DataTransformer): QueryState {
  const state: QueryState = { ...entry.state }
  // State written by hand may lack fields.
  if (state.fetchMeta === undefined) Object.assign(state, EMPTY_STATE, entry.state)
  if (state.data === undefined) state.data = valueIfSettled(entry.promise)
  if (state.data !== undefined) {
    state.data = deserialize(state.data)
    if (state.status === 'pending') {
      state.status = 'success'
      state.dataUpdatedAt = entry.dehydratedAt ?? Date.now()
    }
  }
  state.fetchStatus = 'idle'
  return state
}

/** The promises of React's server components call back at once when their value has arrived. */
function valueIfSettled(promise: PromiseLike<unknown> | undefined): unknown {
  let value: unknown
  if (isThenable(promise)) promise.then((settled) => (value = settled), noop)
  return value
}

/** A promise that went through JSON is an empty object. */
const isThenable = (value: PromiseLike<unknown> | undefined): value is PromiseLike<unknown> =>
  typeof value?.then === 'function'

function hydrateQuery(
  client: QueryClient,
  { queryKey, queryHash, meta, queryType, promise, dehydratedAt = Infinity }: DehydratedQuery,
  state: QueryState,
  options: QueryOptions,
  deserialize: DataTransformer,
): void {
  const cache = client.getQueryCache()
  const existing = cache.get(queryHash)
  // Such a query is loading, or will be once its observer mounts.
  const loadsItself =
    existing?.state.status === 'pending' || existing?.state.fetchStatus === 'fetching'
  const query =
    existing ??
    cache.build(
      client,
      Object.assign({}, options, { queryKey, queryHash, meta, _type: queryType }),
      state,
    )

  if (existing && state.dataUpdatedAt > existing.state.dataUpdatedAt) {
    const { fetchStatus: _, ...newer } = state
    existing.setState(newer)
  }
  const isStillLoading = isThenable(promise) && state.data === undefined
  if (isStillLoading && !loadsItself && dehydratedAt > query.state.dataUpdatedAt) {
    void query.fetch(undefined, { initialPromise: Promise.resolve(promise).then(deserialize) })
  }
}
