import type { Trace } from '@freshet/query-core/internal'
import type { VNode } from 'preact'
import { formatClock, formatDuration } from '../format'
import { Badge } from '../parts/controls'
import { Detail } from '../parts/Detail'
import { MutationLink, QueryLink } from '../parts/links'
import { ValueTree } from '../values/ValueTree'
import { Cause } from './Cause'
import { durationOf, nameOf, STATUSES, statusOf } from './traceText'

export function TraceDetail({ trace, onClose }: { trace: Trace; onClose(): void }): VNode {
  const { subject, startedAt, pausedTime, retries, error } = trace
  const status = statusOf(trace)
  const [tone, explanation] = STATUSES[status]
  const paused = pausedTime ? `, of which ${formatDuration(pausedTime)} paused` : ''
  return (
    <Detail
      label="Timeline details"
      title={nameOf(trace)}
      badges={
        <>
          <Badge tone={tone}>{status}</Badge>
          <button class="close" aria-label="Close details" onClick={onClose}>
            ×
          </button>
        </>
      }
      facts={{
        ...('queryHash' in subject
          ? { Cause: <Cause fetch={subject} />, Query: <QueryLink queryHash={subject.queryHash} /> }
          : { Mutation: <MutationLink {...subject} /> }),
        Started: `${trace.wasUnderWay ? 'Before ' : ''}${formatClock(startedAt)}`,
        Time: formatDuration(durationOf(trace)) + paused,
        Outcome: explanation,
      }}
    >
      {retries.map(({ at, failureCount, error }) => (
        <ValueTree
          key={failureCount}
          name={`Attempt ${failureCount}, at ${formatDuration(at - startedAt)}`}
          value={error}
          startsOpen={false}
        />
      ))}
      {status === 'error' && <ValueTree name="Error" value={error} startsOpen={false} />}
    </Detail>
  )
}
