import type { CacheMode, QueryClient, QueryKey } from '@freshet/query-core'
import type { AnyQuery } from '@freshet/query-core/internal'
import type { DataBefore } from './dataBeforeWrites'
import { DormantQueries, knownTagsOf } from './dormantQueries'

/** A query's confirmed data, as it is stored and relayed. */
export interface QuerySnapshot {
  queryKey: QueryKey
  queryHash: string
  queryType?: 'infinite'
  data: unknown
  dataUpdatedAt: number
  isInvalidated: boolean
  /** The entities that its data depends on. */
  tags?: string[]
  /** Only in storage: what counts in place of `data` while a write that is in it still has a record. */
  before?: DataBefore[]
}

/** With more pending layers than this on a query, to encode its data after each write would cost too much. */
export const LONG_QUEUE = 50

let depth = 0

/** Whether the change being announced came from storage or another tab, and is no news to other tabs. */
export const isArriving = (): boolean => depth > 0

export function whileArriving(change: () => void): void {
  depth++
  try {
    change()
  } finally {
    depth--
  }
}

export function snapshotOf(
  query: AnyQuery,
  {
    data,
    dataUpdatedAt,
    isInvalidated,
  }: Pick<QuerySnapshot, 'data' | 'dataUpdatedAt' | 'isInvalidated'>,
): QuerySnapshot {
  const { queryKey, queryHash, queryType } = query
  const tags = knownTagsOf(query)
  return {
    queryKey,
    queryHash,
    ...(queryType && { queryType }),
    data,
    dataUpdatedAt,
    isInvalidated,
    ...(tags && { tags }),
  }
}

/** Writes a snapshot as the query's confirmed data, and makes the query if need be. */
export function applySnapshot(
  client: QueryClient,
  snapshot: QuerySnapshot,
  cacheMode: CacheMode | undefined,
): AnyQuery {
  const { queryKey, queryHash, queryType: _type, data, dataUpdatedAt } = snapshot
  const query = client
    .getQueryCache()
    .build(client, { queryKey, queryHash, _type, ...(cacheMode && { cacheMode }) })
  DormantQueries.of(client).add(query, snapshot.tags)
  // A date in the future would keep the data fresh for that much longer.
  query.setData(data, { updatedAt: Math.min(dataUpdatedAt, Date.now()) })
  return query
}
