import type { HydrateOptions } from '../../client/hydrationOptions'
import type { QueryClient } from '../../client/queryClient'
import { showRestored } from '../../mutation/interventions'
import { IDLE_STATE } from '../../mutation/state'
import { notifyManager } from '../../runtime/notifyManager'
import {
  assertDehydratedState,
  type DehydratedQuery,
  type DehydratedState,
} from './dehydratedState'
import { IncomingQuery, writeState } from './incomingQuery'
import { hydratedClients, noteSent } from './sentStates'

/**
 * Puts dehydrated state into a client. A query that the client has newer data for is left alone.
 * Malformed state throws before anything is written.
 *
 * @example
 * hydrate(client, parseState(text))
 */
export function hydrate(
  client: QueryClient,
  dehydratedState: Partial<DehydratedState>,
  options?: HydrateOptions,
): void {
  const queries = readQueries(client, dehydratedState, options)
  const defaults = {
    ...client.getDefaultOptions().hydrate?.mutations,
    ...options?.defaultOptions?.mutations,
  }
  hydratedClients.add(client)

  notifyManager.batch(() => {
    for (const { state, idempotencyKey, ...identity } of dehydratedState.mutations ?? []) {
      const course = client
        .getMutationCache()
        .build(client, { ...defaults, ...identity }, { ...IDLE_STATE, ...state }).course!
      course.knownKey = idempotencyKey
      if (course.awaitsOutcome) showRestored(course)
    }
    for (const incoming of queries) noteSent(incoming.writeTo(client), incoming)
  })
}

/** For bindings: `hydrate` for what `dehydrateSettled` gave, which needs no checks and brings no fetch. */
export function hydrateSettled(client: QueryClient, entry: DehydratedQuery): void {
  const { deserializeData = (data: unknown) => data, queries } =
    client.getDefaultOptions().hydrate ?? {}
  const sent = entry.state.data
  const data = sent === undefined ? sent : deserializeData(sent)
  const state = { ...entry.state, data, fetchStatus: 'idle' } as const
  hydratedClients.add(client)
  notifyManager.batch(() => noteSent(writeState(client, entry, queries, state), { state }))
}

/** Checks and reads every query, and writes none. */
export function readQueries(
  client: QueryClient,
  dehydratedState: Partial<DehydratedState>,
  options: HydrateOptions | undefined,
): IncomingQuery[] {
  assertDehydratedState(dehydratedState)
  const given = options?.defaultOptions
  const defaults = client.getDefaultOptions().hydrate
  const deserialize = given?.deserializeData ?? defaults?.deserializeData ?? ((data) => data)
  const queryOptions = { ...defaults?.queries, ...given?.queries }
  return (dehydratedState.queries ?? []).map(
    (entry) => new IncomingQuery(entry, queryOptions, deserialize),
  )
}
