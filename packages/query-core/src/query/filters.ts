import type { KeyPattern, KeyPrefix, QueryKey } from '../keys/key'
import { fillPatterns, partialMatchKey } from '../keys/match'
import type { AnyQuery, Query } from './query'
import type { FetchStatus } from './state'

/** Selects queries. Every condition that is given must hold. */
export interface QueryFilters<TQueryKey extends QueryKey = QueryKey> {
  /** The start of the key. An object in it matches any object that has its fields, and a RegExp any string that it fits. */
  queryKey?: KeyPrefix<TQueryKey> | KeyPattern<QueryKey>
  /** Match the whole key, and nothing longer. */
  exact?: boolean
  /** Whether an enabled observer is subscribed. The default is `'all'`. */
  type?: 'all' | 'active' | 'inactive'
  stale?: boolean
  fetchStatus?: FetchStatus
  predicate?: (query: Query) => boolean
}

/** Whether a query meets the filters. */
export function matchQuery(filters: QueryFilters, query: AnyQuery): boolean {
  const { queryKey, exact } = filters
  const keyMatches =
    !queryKey ||
    (exact
      ? query.hashFunction(fillPatterns(queryKey, query.keySnapshot)) === query.queryHash
      : partialMatchKey(query.keySnapshot as QueryKey, queryKey as QueryKey))
  return keyMatches && meetsConditions(filters, query)
}

/** Tests everything but the key. */
export function meetsConditions(filters: QueryFilters, query: AnyQuery): boolean {
  const { type = 'all', stale, fetchStatus, predicate } = filters
  return (
    isOfType(query, type) &&
    (typeof stale !== 'boolean' || stale === query.isStale()) &&
    (!fetchStatus || fetchStatus === query.state.fetchStatus) &&
    (!predicate || !!predicate(query))
  )
}

export function isOfType(query: AnyQuery, type: QueryFilters['type'] | 'none'): boolean {
  return type === 'all' || type === (query.isActive() ? 'active' : 'inactive')
}
