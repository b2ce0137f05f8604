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

export function DraftRow({ draft }: { draft: InspectedDraft }): VNode {
  return (
    <>
      <Badge tone={TONES[draft.status]}>{draft.status}</Badge>
      <span class="name">{labelOf(draft)}</span>
    </>
  )
}

export function DraftDetail({ draft }: { draft: InspectedDraft }): VNode {
  const { queryHash, status, value, base, error } = draft
  return (
    <Detail
      label="Draft details"
      title={labelOf(draft)}
      badges={<Badge tone={TONES[status]}>{status}</Badge>}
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
      }}
    >
      {error !== null && <ValueTree name="Error" value={error} startsOpen={false} />}
      <ValueTree name="Draft" value={value} />
      <ValueTree name="Saved value" value={base} startsOpen={false} />
    </Detail>
  )
}
