// All that tabs need of subscriptions, apart so that it does not bring them into a bundle.
import type { AnyQuery } from '../../query/query'

/** The queries that have a subscription, even if that is waiting to reconnect. */
export const subscribedQueries: WeakSet<AnyQuery> = /* @__PURE__ */ new WeakSet()

/** The queries to which a subscription is writing at this moment. */
export const updatingQueries: WeakSet<AnyQuery> = /* @__PURE__ */ new WeakSet()

export const hasQueryFn = (query: AnyQuery): boolean =>
  typeof query.options.queryFn === 'function' ||
  query.observers.some(({ options }) => typeof options.queryFn === 'function')
