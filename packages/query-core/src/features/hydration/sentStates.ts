import type { QueryClient } from '../../client/queryClient'
import type { AnyQuery } from '../../query/query'
import { EMPTY_STATE, type QueryState } from '../../query/state'

/** A query as it passed from the server to the page. The server's markup was made from this. */
export interface SentState {
  readonly state: QueryState<any, any>
  /** What a pending state became, once the result of its fetch had been streamed. */
  arrived?: QueryState<any, any>
}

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
