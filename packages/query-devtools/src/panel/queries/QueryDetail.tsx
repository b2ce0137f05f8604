import type { Query } from '@freshet/query-core'
import type { VNode } from 'preact'
import { usePanel } from '../context'
import { formatAge, formatClock, formatCount, plural } from '../format'
import { Badge } from '../parts/controls'
import { Detail } from '../parts/Detail'
import { Cause } from '../timeline/Cause'
import { fetchOf } from '../timeline/traceText'
import { withPart } from '../values/edit'
import { ValueTree } from '../values/ValueTree'
import { Layers } from './Layers'
import { QueryActions } from './QueryActions'
import { STATE_TONES, stateOf } from './queryRows'

export function QueryDetail({ query }: { query: Query }): VNode {
  const { port, history } = usePanel().session
  const { data, ...rest } = query.state
  const { error, dataUpdatedAt, fetchFailureReason } = rest
  const state = stateOf(query)
  const hasLayers = port.layerCount(query) > 0
  const lastFetch = history.traces
    .map(fetchOf)
    .findLast((each) => each?.queryHash === query.queryHash)

  return (
    <Detail
      label="Query details"
      title={query.queryHash}
      badges={
        <>
          <Badge tone={STATE_TONES[state]}>{state}</Badge>
          <QueryTags query={query} />
        </>
      }
      actions={<QueryActions query={query} />}
      facts={{
        Updated: dataUpdatedAt
          ? `${formatClock(dataUpdatedAt)}, ${formatAge(dataUpdatedAt)}`
          : 'never',
        Observers: formatCount(query.getObserversCount()),
        'Last fetch': lastFetch && <Cause fetch={lastFetch} />,
      }}
    >
      {(error ?? fetchFailureReason) !== null && (
        <ValueTree name="Error" value={error ?? fetchFailureReason} startsOpen={false} />
      )}
      <ValueTree
        name={hasLayers ? 'Confirmed data' : 'Data'}
        value={port.confirmedData(query)}
        onEdit={(path, part) => query.setData(withPart(port.confirmedData(query), path, part))}
      />
      {hasLayers && <Layers query={query} />}
      {hasLayers && <ValueTree name="Result" value={data} />}
      <ValueTree name="State" value={rest} startsOpen={false} />
      <ValueTree name="Options" value={query.options} startsOpen={false} />
    </Detail>
  )
}

export function QueryTags({ query }: { query: Query }): VNode {
  const { port, forced } = usePanel().session
  const layers = port.layerCount(query)
  return (
    <>
      {layers > 0 && <Badge tone="waiting">{plural(layers, 'layer')}</Badge>}
      {query.state.status === 'error' && <Badge tone="bad">error</Badge>}
      {forced.has(query) && <Badge tone="warning">forced</Badge>}
      {query.getObserversCount() > 0 && !query.isActive() && <Badge tone="neutral">disabled</Badge>}
    </>
  )
}
