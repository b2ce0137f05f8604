// All that tabs need of subscriptions, apart so that it does not bring them into a bundle.
import { isEnabled } from '../../observers/triggers'
import type { AnyQuery, AnyQueryObserver } from '../../query/query'

/** The first observer for whose sake the query has a subscription. */
export const subscriberOf = (query: AnyQuery): AnyQueryObserver | undefined =>
  query.observers.find(({ options }) => options._subscription && isEnabled(query, options))

/** The queries to which a subscription is writing at this moment. */
export const updatingQueries: WeakSet<AnyQuery> = /* @__PURE__ */ new WeakSet()

export const hasQueryFn = (query: AnyQuery): boolean =>
  typeof query.options.queryFn === 'function' ||
  query.observers.some(({ options }) => typeof options.queryFn === 'function')
