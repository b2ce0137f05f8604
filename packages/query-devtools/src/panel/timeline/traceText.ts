import type { Trace } from '@freshet/query-core/internal'
import { clip, mutationLabel } from '../format'
import type { Tone } from '../parts/controls'

export type Fetch = Extract<Trace['subject'], { queryHash: string }>

export const CAUSES: Record<Fetch['cause'], string> = {
  mount: 'An observer mounted, and the data was missing or due for a refetch.',
  suspense: 'A render waited for the data.',
  options: 'An observer changed its key or became enabled.',
  focus: 'The page got focus.',
  reconnect: 'The network came back.',
  interval: 'Its refetchInterval passed.',
  invalidation: 'The query was invalidated.',
  'follow-up': 'The fetch before it overlapped a write, or gave way to a page.',
  manual: 'A refetch or a reset was asked for.',
  query:
    'The client was asked for the data, by query(), fetchQuery(), prefetchQuery() or ensureQueryData().',
  prefetch: 'It was prefetched.',
  page: 'Another page was asked for.',
  server: 'A server began the request, and streamed it in.',
}

export type Status = NonNullable<Trace['outcome']> | 'running' | 'waiting'

export const STATUSES: Record<Status, [tone: Tone, explanation?: string]> = {
  running: ['busy'],
  waiting: ['waiting'],
  success: ['good'],
  error: ['bad'],
  cancelled: ['neutral'],
  replaced: ['neutral', 'A newer fetch of the query took over.'],
  discarded: [
    'warning',
    'The response overlapped a write, which it may or may not hold, so it was not used.',
  ],
  unneeded: ['neutral', 'Storage or another tab brought the data first.'],
}

export const fetchOf = ({ subject }: Trace): Fetch | undefined =>
  'queryHash' in subject ? subject : undefined

export function statusOf({ outcome, pauses }: Trace): Status {
  return outcome ?? (pauses.some(({ to = Infinity }) => to > Date.now()) ? 'waiting' : 'running')
}

export const durationOf = ({ startedAt, endedAt = Date.now() }: Trace): number =>
  Math.max(0, endedAt - startedAt)

export function nameOf({ subject }: Trace): string {
  return 'queryHash' in subject
    ? clip(subject.queryHash)
    : mutationLabel(subject.mutationId, subject.mutationKey)
}

/** Such as "invalidation by #3, #4". */
export function shortCauseOf(trace: Trace): string {
  const fetch = fetchOf(trace)
  if (!fetch) return 'mutation'
  const ids = fetch.invalidatedBy.map(({ mutationId }) => `#${mutationId}`).join(', ')
  const cause = fetch.cause === 'options' ? 'new options' : fetch.cause
  if (!ids) return cause
  return `${cause} ${cause === 'invalidation' ? 'by' : 'after'} ${ids}`
}
