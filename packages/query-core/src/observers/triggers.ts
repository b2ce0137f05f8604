import type { AnyQuery } from '../query/query'
import { resolveOption } from '../runtime/callbacks'
import { isWithin } from '../runtime/clock'
import type { AnyObserverOptions } from './observerOptions'

type Occasion = 'refetchOnMount' | 'refetchOnWindowFocus' | 'refetchOnReconnect'

export function isEnabled(query: AnyQuery, options: AnyObserverOptions): boolean {
  return resolveOption(options.enabled, query) !== false
}

/** A disabled observer never sees its data as stale, as it would do nothing about that. */
export function isStale(query: AnyQuery, options: AnyObserverOptions): boolean {
  return isEnabled(query, options) && query.isStaleByTime(resolveOption(options.staleTime, query))
}

/** Whether `dedupingInterval` rules out a refetch. A failure marks data as invalid too, but is no news. */
export function isTooSoon(query: AnyQuery, { dedupingInterval }: AnyObserverOptions): boolean {
  const { data, isInvalidated, status } = query.state
  const isOwed = data === undefined || (isInvalidated && status !== 'error')
  return !!dedupingInterval && !isOwed && isWithin(dedupingInterval, query.fetcher.endedAt)
}

export function wantsRefetch(
  query: AnyQuery,
  options: AnyObserverOptions,
  occasion: Occasion,
): boolean {
  if (!isEnabled(query, options) || isTooSoon(query, options)) return false
  const throttle = occasion === 'refetchOnWindowFocus' && options.focusThrottleInterval
  if (throttle && isWithin(throttle, query.fetcher.focusedAt)) return false
  const staleTime = resolveOption(options.staleTime, query)
  if (staleTime === 'static') return false
  const policy = resolveOption(options[occasion], query)
  return policy !== false && (policy === 'always' || query.isStaleByTime(staleTime))
}

export function wantsFetchOnMount(query: AnyQuery, options: AnyObserverOptions): boolean {
  const { data, status } = query.state
  if (data !== undefined) return wantsRefetch(query, options, 'refetchOnMount')
  if (!isEnabled(query, options)) return false
  return status !== 'error' || resolveOption(options.retryOnMount, query) !== false
}

/** A subscribed observer fetches stale data when it moves to another key or becomes enabled. */
export function wantsFetchOnChange(
  query: AnyQuery,
  options: AnyObserverOptions,
  previousQuery: AnyQuery,
  previousOptions: AnyObserverOptions,
): boolean {
  if (query === previousQuery && isEnabled(query, previousOptions)) return false
  // The error has to reach its boundary; fetching would suspend again, and for ever.
  if (options.suspense && query.state.status === 'error') return false
  return isStale(query, options) && !isTooSoon(query, options)
}
