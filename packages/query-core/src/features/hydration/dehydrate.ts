import type { DataTransformer, DehydrateOptions } from '../../client/hydrationOptions'
import type { QueryClient } from '../../client/queryClient'
import type { Mutation } from '../../mutation/mutation'
import type { Query } from '../../query/query'
import { advise } from '../../runtime/advice'
import { noop } from '../../runtime/callbacks'
import { environmentManager } from '../../runtime/environment'
import type { DehydratedMutation, DehydratedQuery, DehydratedState } from './dehydratedState'
import { noteSent, noteUnsent } from './sentStates'

/** Whether `dehydrate` takes a query by default: only if it has succeeded. */
export function defaultShouldDehydrateQuery(query: Query): boolean {
  return query.state.status === 'success'
}

/** Whether `dehydrate` takes a mutation by default: only if it is paused. */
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

  const redacts = option('shouldRedactErrors') ?? redactsAll

  const mutations = client
    .getMutationCache()
    .getAll()
    .filter((mutation) => takesMutation(mutation))
    .map((mutation) => dehydrateMutation(mutation, redacts))
  const queries: DehydratedQuery[] = []
  for (const query of client.getQueryCache().getAll()) {
    if (takesQuery(query)) queries.push(dehydrateQuery(query, option('serializeData'), redacts))
    // Should it load before the server has rendered, the page will not know.
    else if (environmentManager.isServer() && query.state.data === undefined) noteUnsent(query)
  }
  return { mutations, queries }
}

type Redacts = (error: unknown) => boolean

const redactsAll: Redacts = () => true

/** A server's errors may tell of its insides. A browser's own are no secret from it. */
function withoutServerErrors<TState extends object>(
  state: TState,
  fields: Array<keyof TState>,
  redacts: Redacts,
): TState {
  if (!environmentManager.isServer()) return state
  const hidden = fields.filter((field) => state[field] !== null && redacts(state[field]))
  return { ...state, ...Object.fromEntries(hidden.map((field) => [field, redacted()])) }
}

/** Without a stack, which names the server's files. */
const redacted = (): Error => Object.assign(new Error('redacted'), { stack: 'Error: redacted' })

const asItIs: DataTransformer = (data) => data

/** For bindings: `dehydrateQuery` without the promise, and without `meta`, which a hook has from its own options. */
export function dehydrateSettled(
  query: Query,
  serializeData: DataTransformer = asItIs,
  shouldRedactErrors: (error: unknown) => boolean = redactsAll,
): DehydratedQuery {
  const { queryKey, queryHash, confirmedState, queryType } = query
  const state = withoutServerErrors(
    confirmedState,
    ['error', 'fetchFailureReason'],
    shouldRedactErrors,
  )
  if (environmentManager.isServer()) noteSent(query, { state })
  const data = state.data === undefined ? undefined : serializeData(state.data)
  const entry: DehydratedQuery = {
    dehydratedAt: Date.now(),
    state: { ...state, data },
    queryKey,
    queryHash,
  }
  if (queryType) entry.queryType = queryType
  return entry
}

/** Takes one query as plain data. A pending one brings the promise of its fetch. */
export function dehydrateQuery(
  query: Query,
  serializeData: DataTransformer = asItIs,
  shouldRedactErrors: (error: unknown) => boolean = redactsAll,
): DehydratedQuery {
  const entry = dehydrateSettled(query, serializeData, shouldRedactErrors)
  if (entry.state.status === 'pending') {
    const confirmed = (data: unknown): unknown => (query.layers ? query.layers.confirmed : data)
    entry.promise = query.promise
      ?.then((data) => serializeData(confirmed(data)))
      .catch((error: unknown) => {
        if (!shouldRedactErrors(error)) throw error
        advise('redacted-rejection', { queryHash: query.queryHash }, [error])
        throw redacted()
      })
    // The receiver may never look at it.
    entry.promise?.catch(noop)
  }
  if (query.meta) entry.meta = query.meta
  return entry
}

function dehydrateMutation(mutation: Mutation, redacts: Redacts): DehydratedMutation {
  const { options, course } = mutation
  const state = withoutServerErrors(mutation.state, ['error', 'failureReason'], redacts)
  const entry: DehydratedMutation = { mutationKey: options.mutationKey, state }
  if (options.scope) entry.scope = options.scope
  if (options.meta) entry.meta = options.meta
  // Otherwise the entry stays exactly as TanStack Query writes it.
  if (course && (course.knownKey ?? options.optimistic ?? options.invalidates)) {
    entry.idempotencyKey = course.idempotencyKey
  }
  return entry
}
