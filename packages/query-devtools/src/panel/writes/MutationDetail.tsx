import { isCancelledError, type Mutation } from '@freshet/query-core'
import type { InspectionPort, WriteStage } from '@freshet/query-core/internal'
import type { VNode } from 'preact'
import { usePanel } from '../context'
import { formatAge, formatClock, mutationLabel, plural } from '../format'
import { Badge, type Tone } from '../parts/controls'
import { Detail } from '../parts/Detail'
import { preview } from '../values/preview'
import { ValueTree } from '../values/ValueTree'

type Stage = WriteStage | 'idle' | 'success' | 'error' | 'cancelled'

const STAGES: Record<Stage, [label: string, tone: Tone, explanation?: string]> = {
  defaults: [
    'no function',
    'bad',
    'It was stored, and waits for setMutationDefaults to give its key a mutationFn.',
  ],
  undo: ['undo window', 'waiting', 'It is sent when its undo window closes.'],
  network: ['offline', 'waiting', 'It waits for the network.'],
  turn: ['queued', 'waiting', 'It waits for the writes before it in its scope.'],
  focus: ['paused', 'waiting', 'Its retry waits for the page to have focus.'],
  server: ['sending', 'busy', 'It waits for an answer, or to try again.'],
  callbacks: ['settling', 'busy', 'It has its outcome, and its callbacks are running.'],
  idle: ['idle', 'neutral'],
  success: ['success', 'good'],
  error: ['error', 'bad'],
  cancelled: ['cancelled', 'neutral'],
}

function stageOf(port: InspectionPort, mutation: Mutation): Stage {
  const { status, error } = mutation.state
  if (status === 'pending') return port.stageOf(mutation)
  return isCancelledError(error) ? 'cancelled' : status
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
      {mutation.options.durable && <Badge tone="neutral">durable</Badge>}
      <span class="column age">{formatAge(submittedAt)}</span>
    </>
  )
}

export function MutationDetail({ mutation }: { mutation: Mutation }): VNode {
  const { port } = usePanel().session
  const { options, state } = mutation
  const stage = stageOf(port, mutation)
  const isPending = state.status === 'pending'
  const error = state.error ?? state.failureReason
  const storage = port.isStored(mutation)
    ? 'Kept across reloads until it is answered.'
    : 'Not stored, as persistClient is not running.'

  return (
    <Detail
      label="Mutation details"
      title={labelOf(mutation)}
      badges={<MutationBadge mutation={mutation} />}
      actions={
        isPending && (
          <button
            class="danger"
            disabled={stage === 'callbacks'}
            onClick={() => void mutation.cancel()}
          >
            Cancel write
          </button>
        )
      }
      facts={{
        Now: STAGES[stage][2],
        Submitted:
          state.submittedAt && `${formatClock(state.submittedAt)}, ${formatAge(state.submittedAt)}`,
        Scope: options.scope?.id,
        Durable: isPending && options.durable && storage,
        Failed:
          state.failureCount && stage !== 'cancelled' && plural(state.failureCount, 'attempt'),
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
