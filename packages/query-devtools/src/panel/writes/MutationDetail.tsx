import type { Mutation } from '@freshet/query-core'
import type { InspectionPort } from '@freshet/query-core/internal'
import type { VNode } from 'preact'
import { usePanel } from '../context'
import { clip, formatAge, formatClock, mutationLabel, plural } from '../format'
import { Badge } from '../parts/controls'
import { Detail } from '../parts/Detail'
import { preview } from '../values/preview'
import { ValueTree } from '../values/ValueTree'
import { stageOf, STAGES, type Stage } from './stages'

const RETRY_LABELS: Partial<Record<Stage, string>> = {
  backoff: 'Retry now',
  blocked: 'Resume',
  failed: 'Retry',
  failedItem: 'Retry',
}

const labelOf = ({ mutationId, options }: Mutation): string =>
  mutationLabel(mutationId, options.mutationKey)

/** What a search looks through. */
export const textOf = (port: InspectionPort, mutation: Mutation): string =>
  `${labelOf(mutation)} ${STAGES[stageOf(port, mutation)][0]} ${preview(mutation.state.variables)}`

export function MutationBadge({ mutation }: { mutation: Mutation }): VNode {
  const [label, tone] = STAGES[stageOf(usePanel().session.port, mutation)]
  return <Badge tone={tone}>{label}</Badge>
}

export function MutationRow({ mutation }: { mutation: Mutation }): VNode {
  const { variables, submittedAt } = mutation.state
  return (
    <>
      <MutationBadge mutation={mutation} />
      <span class="name">
        {labelOf(mutation)}{' '}
        {variables !== undefined && <span class="muted">{preview(variables)}</span>}
      </span>
      <StorageBadge mutation={mutation} />
      <span class="column age">{formatAge(submittedAt)}</span>
    </>
  )
}

/** Nothing for a write that nobody expects to outlive the page. */
function storageText(port: InspectionPort, mutation: Mutation): string | undefined {
  if (!port.isUnfinished(mutation)) return undefined
  const storage = port.storageOf(mutation)
  if (storage === 'stored') return 'Kept across reloads until it is accepted or discarded.'
  if (storage === 'unwritten') return 'Not stored, as storage has not taken it. A reload loses it.'
  if (mutation.options.durable) return 'Not stored, as persistClient is not running.'
  return mutation.state.status === 'error' ? 'Not stored, as it is not durable.' : undefined
}

function StorageBadge({ mutation }: { mutation: Mutation }): VNode | null {
  const { port } = usePanel().session
  if (!storageText(port, mutation)) return null
  const isStored = port.storageOf(mutation) === 'stored'
  return <Badge tone={isStored ? 'neutral' : 'warning'}>{isStored ? 'stored' : 'not stored'}</Badge>
}

function WriteActions({ mutation, stage }: { mutation: Mutation; stage: Stage }): VNode {
  const { port } = usePanel().session
  const retryLabel = RETRY_LABELS[stage]
  return (
    <>
      {retryLabel && <button onClick={() => port.retry(mutation)}>{retryLabel}</button>}
      <button
        class="danger"
        disabled={stage === 'callbacks'}
        onClick={() => void mutation.cancel()}
      >
        {mutation.state.status === 'pending' ? 'Cancel write' : 'Discard write'}
      </button>
    </>
  )
}

export function MutationDetail({ mutation }: { mutation: Mutation }): VNode {
  const { port } = usePanel().session
  const { options, state } = mutation
  const stage = stageOf(port, mutation)
  const { attempts, error } = port.failuresOf(mutation)
  const hasFailures = stage !== 'cancelled' && stage !== 'success'

  return (
    <Detail
      label="Mutation details"
      title={labelOf(mutation)}
      badges={<MutationBadge mutation={mutation} />}
      actions={port.isUnfinished(mutation) && <WriteActions mutation={mutation} stage={stage} />}
      facts={{
        Now: STAGES[stage][2],
        Why:
          hasFailures &&
          error !== null &&
          (error instanceof Error ? clip(error.message) : preview(error)),
        Failed: hasFailures && attempts && plural(attempts, 'attempt'),
        Submitted:
          state.submittedAt && `${formatClock(state.submittedAt)}, ${formatAge(state.submittedAt)}`,
        Scope: options.scope?.id,
        Storage: storageText(port, mutation),
      }}
    >
      {error !== null && <ValueTree name="Error" value={error} startsOpen={false} />}
      <ValueTree name="Variables" value={state.variables} />
      {state.data !== undefined && <ValueTree name="Data" value={state.data} />}
      {state.context !== undefined && <ValueTree name="Context" value={state.context} />}
      <ValueTree name="Options" value={options} startsOpen={false} />
    </Detail>
  )
}
