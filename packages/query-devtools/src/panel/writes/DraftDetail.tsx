import type { SaveStatus } from '@freshet/query-core'
import type { InspectedDraft } from '@freshet/query-core/internal'
import type { VNode } from 'preact'
import { clip } from '../format'
import { Badge, type Tone } from '../parts/controls'
import { Detail } from '../parts/Detail'
import { QueryLink } from '../parts/links'
import { ChangeList } from '../values/ChangeList'
import { ValueTree } from '../values/ValueTree'

const TONES: Record<SaveStatus, Tone> = {
  saved: 'good',
  unsaved: 'warning',
  saving: 'busy',
  paused: 'waiting',
  error: 'bad',
}

const labelOf = ({ queryHash }: InspectedDraft): string =>
  queryHash === undefined ? 'Draft with no query' : `Draft of ${clip(queryHash)}`

function StatusBadge({ draft: { status, conflict } }: { draft: InspectedDraft }): VNode {
  return conflict ? (
    <Badge tone="bad">conflict</Badge>
  ) : (
    <Badge tone={TONES[status]}>{status}</Badge>
  )
}

export function DraftRow({ draft }: { draft: InspectedDraft }): VNode {
  return (
    <>
      <StatusBadge draft={draft} />
      <span class="name">{labelOf(draft)}</span>
    </>
  )
}

export function DraftDetail({ draft }: { draft: InspectedDraft }): VNode {
  const { queryHash, value, base, conflict, error } = draft
  return (
    <Detail
      label="Draft details"
      title={labelOf(draft)}
      badges={<StatusBadge draft={draft} />}
      actions={
        <>
          <button onClick={draft.save}>Save now</button>
          <button class="danger" onClick={draft.discard}>
            Discard draft
          </button>
        </>
      }
      facts={{
        Query: queryHash !== undefined && <QueryLink queryHash={queryHash} />,
        Unsaved: <ChangeList before={base} after={value} />,
        Server: conflict && <ChangeList before={base} after={conflict.remote} />,
      }}
    >
      {error !== null && <ValueTree name="Error" value={error} startsOpen={false} />}
      <ValueTree name="Draft" value={value} />
      <ValueTree name="Saved value" value={conflict ? conflict.remote : base} startsOpen={false} />
    </Detail>
  )
}
