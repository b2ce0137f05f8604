import type { QueryClient } from '../../client/queryClient'
import { hashKey } from '../../keys/hash'
import type { AnyObserverOptions } from '../../observers/observerOptions'
import type { AnyQuery } from '../../query/query'
import { withKnownIds } from '../temporaryIds/creations'
import { PREFIX } from '../temporaryIds/idsInValues'

/**
 * The hash of a draft's query, with the real id in place of a temporary one. A draft belongs to its item,
 * and goes with it from one key to the other. Storage only has the hash, so this starts from that.
 */
export function currentHashOf(client: QueryClient, queryHash: string): string {
  if (!queryHash.includes(PREFIX)) return queryHash
  try {
    return hashKey(withKnownIds(client, JSON.parse(queryHash)))
  } catch {
    // The app hashes its keys in a way of its own.
    return queryHash
  }
}

/** Starts an item's query from what was shown under its temporary id, so that its editor never goes blank. */
export function carryDataOver(from: AnyQuery, options: AnyObserverOptions): void {
  const { client, cache, confirmedState } = from
  const query = cache.build(client, options)
  if (query.state.data !== undefined || confirmedState.data === undefined) return
  query.setData(withKnownIds(client, confirmedState.data), { updatedAt: 0 })
  query.invalidate()
}
