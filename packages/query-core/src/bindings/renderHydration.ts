// What a component puts into the cache while it renders, for frameworks that hydrate out of order.
import type { HydrateOptions } from '../client/hydrationOptions'
import type { QueryClient } from '../client/queryClient'
import type { DehydratedState } from '../features/hydration/dehydratedState'
import { readQueries } from '../features/hydration/hydrate'
import type { IncomingQuery } from '../features/hydration/incomingQuery'
import { newerOf, noteSent, noteUnsent } from '../features/hydration/sentStates'
import type { AnyQuery } from '../query/query'
import type { SentState } from '../query/state'
import { notifyManager } from '../runtime/notifyManager'

/** Finds a query in the state of a boundary, or of those around it. */
export type BoundaryStates = (query: AnyQuery) => SentState | undefined

interface Boundary {
  /** The states of the boundaries around this one. */
  outer: BoundaryStates | undefined
  /** A boundary with no children speaks for the whole page. */
  hasChildren: boolean
}

/**
 * For bindings: writes the queries that have no data yet, which is safe during a render. The others
 * may be on screen, so they wait for `commit`.
 */
export function hydrateBoundary(
  client: QueryClient,
  dehydratedState: Partial<DehydratedState>,
  options: HydrateOptions | undefined,
  { outer, hasChildren }: Boundary,
): { states: BoundaryStates; commit(): void } {
  const queries = readQueries(client, dehydratedState, options)
  const deferred: IncomingQuery[] = []
  notifyManager.batch(() => {
    for (const incoming of queries) {
      const existing = client.getQueryCache().get(incoming.entry.queryHash)
      const isLoaded = existing && existing.state.data !== undefined
      if (isLoaded) deferred.push(incoming)
      const query = isLoaded ? existing : incoming.writeTo(client)
      if (!hasChildren) noteSent(query, incoming)
      // Components outside may hydrate before this one, so they do without its data on both sides.
      else if (!isLoaded) noteUnsent(query)
    }
  })

  let byHash: Map<string, IncomingQuery> | undefined
  return {
    states(query) {
      byHash ??= new Map(queries.map((incoming) => [incoming.entry.queryHash, incoming]))
      const own = query.client === client && byHash.get(query.queryHash)
      return own ? newerOf(outer?.(query), own) : outer?.(query)
    },
    commit: () =>
      notifyManager.batch(() => deferred.forEach((incoming) => incoming.writeTo(client))),
  }
}

const openRenders = /* @__PURE__ */ new WeakMap<QueryClient, () => void>()

/**
 * For bindings: until this task ends or the returned function is called, what is written with
 * `setQueryData` counts as part of the page, as the same render wrote it on the server.
 */
export function noteRenderWrites(client: QueryClient): () => void {
  const open = openRenders.get(client)
  if (open) return open
  const unsubscribe = client.getQueryCache().subscribe((event) => {
    if (event.type === 'updated' && event.action.type === 'success' && event.action.manual)
      event.query.sent = { state: event.query.confirmedState }
  })
  const close = (): void => {
    unsubscribe()
    if (openRenders.get(client) === close) openRenders.delete(client)
  }
  openRenders.set(client, close)
  void Promise.resolve().then(close)
  return close
}
