import type { QueryClient } from '@freshet/query-core'
import { abandon, PersistencePort } from '@freshet/query-core/internal'
import type { Identity } from './identity'

type Use = 'storage' | 'tabs'

const claims = new WeakMap<
  QueryClient,
  { owner: string | undefined; stops: Map<Use, () => void> }
>()

/**
 * Stops what this use replaces. A client that last served another owner is first cut off from that
 * owner's storage and tabs, and then emptied. Returns the function that gives the claim up.
 */
export function claimClient(
  client: QueryClient,
  use: Use,
  identity: Identity,
  stop: () => void,
): () => void {
  const owner = identity.owner?.toString()
  const { stops, owner: lastOwner } = claims.get(client) ?? {
    owner,
    stops: new Map<Use, () => void>(),
  }
  stops.get(use)?.()
  if (owner !== lastOwner) {
    for (const stopOther of [...stops.values()]) stopOther()
    signOut(client)
  }
  claims.set(client, { owner, stops: stops.set(use, stop) })
  return () => void (stops.get(use) === stop && stops.delete(use))
}

export const syncsTabs = (client: QueryClient): boolean => !!claims.get(client)?.stops.has('tabs')

/** Empties a client, and stops the mutations that would go on to act for its last user. */
export function signOut(client: QueryClient): void {
  const pending = client.getMutationCache().findAll({ status: 'pending' })
  const shown = client
    .getQueryCache()
    .findAll({ predicate: (query) => query.getObserversCount() > 0 })
  // First, so that the outbox has let go of its writes and does not take this for their end.
  client.clear()
  // A component whose query is removed would go on showing the last user's data.
  for (const query of shown) query.reset()
  const port = new PersistencePort(client)
  for (const mutation of pending) abandon(port.courseOf(mutation))
}
