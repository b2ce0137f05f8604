import type { QueryClient } from '../client/queryClient'
import type { Mutation } from '../mutation/mutation'
import type { Query } from '../query/query'
import { advise } from '../runtime/advice'
import { noop } from '../runtime/callbacks'
import type {
  DataTransformer,
  DehydratedMutation,
  DehydratedQuery,
  DehydratedState,
} from './dehydratedState'

export interface DehydrateOptions {
  serializeData?: DataTransformer
  /** The default takes successful queries. */
  shouldDehydrateQuery?: (query: Query) => boolean
  /** The default takes paused mutations. */
  shouldDehydrateMutation?: (mutation: Mutation) => boolean
  /** Whether the failure of a pending query is hidden from the receiver. The default hides all. */
  shouldRedactErrors?: (error: unknown) => boolean
}

export function defaultShouldDehydrateQuery(query: Query): boolean {
  return query.state.status === 'success'
}

export function defaultShouldDehydrateMutation(mutation: Mutation): boolean {
  return mutation.state.isPaused
}

/**
 * Takes a client's contents as plain data, for `hydrate` to put into another.
 *
 * @example
 * await client.prefetchQuery(tasksQuery)
 * const state = dehydrate(client)
 */
export function dehydrate(client: QueryClient, options: DehydrateOptions = {}): DehydratedState {
  const defaults = client.getDefaultOptions().dehydrate
  const option = <K extends keyof DehydrateOptions>(name: K): DehydrateOptions[K] =>
    options[name] ?? defaults?.[name]
  const takesMutation = option('shouldDehydrateMutation') ?? defaultShouldDehydrateMutation
  const takesQuery = option('shouldDehydrateQuery') ?? defaultShouldDehydrateQuery

  const mutations = client.getMutationCache().getAll()
  const queries = client.getQueryCache().getAll()
  return {
    mutations: mutations.filter((mutation) => takesMutation(mutation)).map(dehydrateMutation),
    queries: queries
      .filter((query) => takesQuery(query))
      .map((query) => dehydrateQuery(query, option('serializeData'), option('shouldRedactErrors'))),
  }
}

/** Takes one query as plain data. A pending one brings the promise of its fetch. */
export function dehydrateQuery(
  query: Query,
  serializeData: DataTransformer = (data) => data,
  shouldRedactErrors: (error: unknown) => boolean = () => true,
): DehydratedQuery {
  const { queryKey, queryHash, confirmedState: state, meta, queryType } = query
  const data = state.data === undefined ? undefined : serializeData(state.data)
  const entry: DehydratedQuery = {
    dehydratedAt: Date.now(),
    state: { ...state, data },
    queryKey,
    queryHash,
  }

  if (state.status === 'pending') {
    const confirmed = (data: unknown): unknown => (query.layers ? query.layers.confirmed : data)
    entry.promise = query.promise
      ?.then((data) => serializeData(confirmed(data)))
      .catch((error: unknown) => {
        if (!shouldRedactErrors(error)) throw error
        advise('redacted-rejection', queryHash, error)
        throw new Error('redacted')
      })
    // The receiver may never look at it.
    entry.promise?.catch(noop)
  }
  if (meta) entry.meta = meta
  if (queryType) entry.queryType = queryType
  return entry
}

function dehydrateMutation(mutation: Mutation): DehydratedMutation {
  const { options, state } = mutation
  const entry: DehydratedMutation = { mutationKey: options.mutationKey, state }
  if (options.scope) entry.scope = options.scope
  if (options.meta) entry.meta = options.meta
  // Otherwise the entry stays exactly as TanStack Query writes it.
  if (mutation.knownKey ?? options.optimistic ?? options.invalidates) {
    entry.idempotencyKey = mutation.idempotencyKey
  }
  return entry
}
