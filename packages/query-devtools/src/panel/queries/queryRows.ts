import type { Query } from '@freshet/query-core'
import type { Tone } from '../parts/controls'
import { matcherFor } from '../parts/search'

/** In the order of sorting. A query that has failed is also in one of the other states. */
export const STATE_TONES = {
  fetching: 'busy',
  paused: 'waiting',
  fresh: 'good',
  stale: 'warning',
  inactive: 'neutral',
  error: 'bad',
} satisfies Record<string, Tone>

export type State = keyof typeof STATE_TONES

export const STATES = Object.keys(STATE_TONES) as State[]

export interface QueryRow {
  readonly query: Query
  readonly state: State
}

const byKey = ({ query: a }: QueryRow, { query: b }: QueryRow): number =>
  a.queryHash < b.queryHash ? -1 : 1

/** Rows that compare equal stay in the order of the cache, so that they do not jump about. */
export const ORDERS = {
  state: (a, b) => STATES.indexOf(a.state) - STATES.indexOf(b.state),
  key: byKey,
  updated: (a, b) => b.query.state.dataUpdatedAt - a.query.state.dataUpdatedAt,
  observers: (a, b) => b.query.getObserversCount() - a.query.getObserversCount(),
} satisfies Record<string, typeof byKey>

export interface QueryFilter {
  search: string
  state: State | undefined
  sortBy: keyof typeof ORDERS
  isReversed: boolean
}

export function stateOf(query: Query): State {
  if (query.state.fetchStatus !== 'idle') return query.state.fetchStatus
  if (!query.getObserversCount()) return 'inactive'
  return query.isStale() ? 'stale' : 'fresh'
}

/** The rows that pass the filter, and how many in each state match its search. */
export function queryRows(
  queries: Query[],
  filter: QueryFilter,
): { rows: QueryRow[]; counts: Record<State, number> } {
  const matches = matcherFor(filter.search)
  const counts = { fetching: 0, paused: 0, fresh: 0, stale: 0, inactive: 0, error: 0 }
  const rows: QueryRow[] = []
  for (const query of queries) {
    if (!matches(query.queryHash)) continue
    const state = stateOf(query)
    const hasFailed = query.state.status === 'error'
    counts[state]++
    if (hasFailed) counts.error++
    const isWanted = filter.state === 'error' ? hasFailed : (filter.state ?? state) === state
    if (isWanted) rows.push({ query, state })
  }
  rows.sort(ORDERS[filter.sortBy])
  return { rows: filter.isReversed ? rows.reverse() : rows, counts }
}
