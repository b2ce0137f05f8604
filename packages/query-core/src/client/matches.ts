// What the client's methods that take filters do to the entries that match.
import { assertFilters } from '../keys/key'
import type { MutationFilters } from '../mutation/filters'
import { isOfType, type QueryFilters } from '../query/filters'
import type { RefetchOptions } from '../query/options'
import type { Trigger } from '../query/probe'
import type { AnyQuery } from '../query/query'
import { noop } from '../runtime/callbacks'
import type { CancelOptions } from '../runtime/cancelledError'
import { notifyManager } from '../runtime/notifyManager'
import { later } from '../runtime/turns'
import type { Refetch } from './extension'
import type { InvalidateOptions, InvalidateQueryFilters, ResetOptions } from './fetchOptions'
import type { QueryClient } from './queryClient'
import { refetchAll } from './refetch'

type Filters = QueryFilters<any> | undefined

export function mapMatches<T>(
  client: QueryClient,
  filters: Filters,
  action: (query: AnyQuery) => T,
): T[] {
  return notifyManager.batch(() => client.getQueryCache().findAll(filters).map(action))
}

export function refetchMatches(
  client: QueryClient,
  filters: Filters,
  options: RefetchOptions | undefined,
  matches: AnyQuery[] = client.getQueryCache().findAll(filters),
  type: InvalidateQueryFilters['refetchType'] = filters?.type ?? 'all',
  trigger?: Trigger,
): Promise<void> {
  const start: Refetch['start'] = (queries, overrides) =>
    refetchAll(
      queries.filter((query) => isOfType(query, type)),
      { ...options, ...overrides },
      trigger,
    )
  let held: Promise<void> | undefined
  for (const each of client.extensions)
    held ??= each.holdRefetch?.({ matches, filters, trigger, start })
  return held ?? start(matches)
}

export function invalidateMatches(
  client: QueryClient,
  filters: InvalidateQueryFilters<any> | undefined,
  options: InvalidateOptions | undefined,
): Promise<void> {
  const cache = client.getQueryCache()
  return notifyManager.batch(() => {
    // Chosen first: invalidating changes what filters such as `stale` would match.
    const queries = cache.findAll(filters)
    const type = filters?.refetchType ?? filters?.type ?? 'active'
    const candidates = filters?.type ? cache.findAll({ ...filters, type: 'all' }) : queries
    for (const each of client.extensions) each.onInvalidate?.(filters ?? {})
    for (const query of queries) query.invalidate()
    if (type === 'none') return Promise.resolve()
    return refetchMatches(client, filters, options, candidates, type, 'invalidation')
  })
}

export function resetMatches(
  client: QueryClient,
  filters: Filters,
  options: ResetOptions | undefined,
): Promise<void> {
  return notifyManager.batch(() => {
    const queries = client.getQueryCache().findAll(filters)
    for (const query of queries) query.reset()
    return refetchMatches(client, filters, options, queries, filters?.type ?? 'active')
  })
}

export function cancelMatches(
  client: QueryClient,
  filters: Filters,
  options: CancelOptions | undefined,
): Promise<void> {
  const cancelled = mapMatches(client, filters, (query) =>
    query.cancel({ revert: true, ...options }),
  )
  return later(Promise.all(cancelled).then(noop), 1)
}

export function removeMatches(client: QueryClient, filters: Filters): void {
  const cache = client.getQueryCache()
  mapMatches(client, filters, (query) => cache.remove(query))
  for (const each of client.extensions) each.onRemove?.(filters ?? {})
}

export function cancelMatchingMutations(
  client: QueryClient,
  filters: MutationFilters<any, any, any, any> | undefined,
): Promise<void> {
  assertFilters(filters, 'mutationKey')
  const matches = client.getMutationCache().findAll({ status: 'pending', ...filters })
  let cancelled: Promise<void>[] = []
  client.getQueryCache().writes.batch(() => (cancelled = matches.map((each) => each.cancel())))
  return Promise.all(cancelled).then(noop)
}
