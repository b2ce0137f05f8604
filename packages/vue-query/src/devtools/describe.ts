import { hashKey, type Query } from '@freshet/query-core'
import type { CustomInspectorNode, CustomInspectorState, InspectorNodeTag } from '@vue/devtools-kit'

const COLORS = {
  fresh: 0x15803d,
  stale: 0xa16207,
  fetching: 0x1d4ed8,
  paused: 0x7e22ce,
  inactive: 0x52525b,
  disabled: 0x52525b,
  error: 0xb91c1c,
}

type State = keyof typeof COLORS

function stateOf(query: Query): State {
  if (query.state.fetchStatus !== 'idle') return query.state.fetchStatus
  if (!query.getObserversCount()) return 'inactive'
  if (query.isDisabled()) return 'disabled'
  return query.isStale() ? 'stale' : 'fresh'
}

const tagOf = (state: State): InspectorNodeTag => ({
  label: state,
  textColor: 0xffffff,
  backgroundColor: COLORS[state],
})

/** A query's row. Its label is the key, which a custom hash may not show. */
export const nodeOf = (query: Query): CustomInspectorNode & { tags: InspectorNodeTag[] } => ({
  id: query.queryHash,
  label: hashKey(query.queryKey),
  tags: [tagOf(stateOf(query)), ...(query.state.status === 'error' ? [tagOf('error')] : [])],
})

const fields = (values: object): CustomInspectorState[string] =>
  Object.entries(values).map(([key, value]) => ({ key, value, editable: false }))

export function detailsOf(query: Query): CustomInspectorState {
  const { data, dataUpdatedAt, error, fetchFailureCount, fetchStatus, isInvalidated, status } =
    query.state
  return {
    Query: fields({
      queryKey: query.queryKey,
      observers: query.getObserversCount(),
      gcTime: query.gcTime,
      meta: query.meta,
    }),
    State: fields({
      status,
      fetchStatus,
      isStale: query.isStale(),
      isInvalidated,
      dataUpdatedAt: dataUpdatedAt ? new Date(dataUpdatedAt) : undefined,
      failureCount: fetchFailureCount,
    }),
    Result: fields({ data, error }),
  }
}
