import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import { usePanel } from '../context'
import { clip, formatAge, formatCount, plural } from '../format'
import { Badge, Search, Select } from '../parts/controls'
import { NoDetail } from '../parts/Detail'
import { WindowedList } from '../parts/WindowedList'
import { QueryDetail, QueryTags } from './QueryDetail'
import {
  ORDERS,
  queryRows,
  STATE_TONES,
  STATES,
  type QueryFilter,
  type QueryRow,
} from './queryRows'

export function QueriesView(): VNode {
  const { session, revision, place, go } = usePanel()
  const { queryFilter: filter, queryHash } = place
  const cache = session.client.getQueryCache()
  const { rows, counts } = useMemo(() => queryRows(cache.getAll(), filter), [revision, filter])
  const selected = queryHash === undefined ? undefined : cache.get(queryHash)
  const change = (changes: Partial<QueryFilter>): void =>
    go({ queryFilter: { ...filter, ...changes } })

  return (
    <>
      <div class="toolbar">
        <Search
          label="Filter queries"
          value={filter.search}
          onChange={(search) => change({ search })}
        />
        <div class="chips" role="group" aria-label="Filter by state">
          {STATES.map((state) => (
            <button
              data-tone={STATE_TONES[state]}
              aria-pressed={state === filter.state}
              onClick={() => change({ state: state === filter.state ? undefined : state })}
            >
              {state} <strong>{formatCount(counts[state])}</strong>
            </button>
          ))}
        </div>
        <Select
          label="Sort by"
          value={filter.sortBy}
          choices={Object.keys(ORDERS) as Array<keyof typeof ORDERS>}
          onChange={(sortBy) => change({ sortBy })}
        />
        <button
          aria-label="Reverse the order"
          title="Reverse the order"
          aria-pressed={filter.isReversed}
          onClick={() => change({ isReversed: !filter.isReversed })}
        >
          {filter.isReversed ? '↑' : '↓'}
        </button>
      </div>
      <div class="split">
        <WindowedList
          label="Queries"
          items={rows}
          selected={rows.findIndex(({ query }) => query === selected)}
          onSelect={({ query }) => go({ queryHash: query.queryHash })}
          keyOf={({ query }) => query.queryHash}
          layout={() => ({ row })}
          empty={filter.search || filter.state ? 'No query matches.' : 'The cache is empty.'}
        />
        {selected ? (
          <QueryDetail key={queryHash} query={selected} />
        ) : (
          <NoDetail>
            {queryHash === undefined
              ? 'Choose a query to see and edit its data.'
              : 'That query has left the cache.'}
          </NoDetail>
        )}
      </div>
    </>
  )
}

function row({ query, state }: QueryRow): VNode {
  return (
    <>
      <Badge tone={STATE_TONES[state]}>{state}</Badge>
      <span class="name">{clip(query.queryHash)}</span>
      <QueryTags query={query} />
      <span class="column">{plural(query.getObserversCount(), 'observer')}</span>
      <span class="column age">{formatAge(query.state.dataUpdatedAt)}</span>
    </>
  )
}
