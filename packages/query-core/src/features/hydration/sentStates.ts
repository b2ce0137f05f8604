import type { QueryClient } from '../../client/queryClient'
import type { AnyQuery } from '../../query/query'
import { EMPTY_STATE, type SentState } from '../../query/state'

/** The clients that `hydrate` has been called on. */
export const hydratedClients = /* @__PURE__ */ new WeakSet<QueryClient>()

/** Of two states for one query, the one that a cache would keep. */
export const newerOf = (first: SentState | undefined, second: SentState): SentState =>
  first && first.state.dataUpdatedAt > second.state.dataUpdatedAt ? first : second

export function noteSent(query: AnyQuery, sent: SentState): void {
  query.sent = newerOf(query.sent, sent)
}

/** Notes that the page knows nothing of a query, unless it has been sent. */
export function noteUnsent(query: AnyQuery): void {
  query.sent ??= { state: EMPTY_STATE }
}
