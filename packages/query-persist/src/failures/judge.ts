import { requestedWait } from '@freshet/query-core/internal'
import { readFailure, type Failure } from './readFailure'

/**
 * - `wait`: the failure says nothing about the write.
 * - `blocked`: the app has to act first.
 * - `mayPass`: it is worth a few more attempts.
 * - `refused`: the failure is about the write.
 * - `done`: an earlier attempt did the work.
 */
export type Verdict = 'wait' | 'blocked' | 'mayPass' | 'refused' | 'done'

export interface WriteHistory {
  /** An earlier attempt's outcome is unknown. */
  mayHaveArrived?: boolean
  /** The write is a delete, whatever its method. */
  isDelete?: boolean
}

type Rule = [Verdict, (failure: Failure, write: WriteHistory) => boolean | undefined]

const TRY_LATER = [408, 425, 429, 502, 503, 504, 511]

/** The first row that fits decides, and anything else is refused. */
const RULES: Rule[] = [
  ['blocked', ({ status }) => status === 401],
  ['wait', ({ kind }) => kind === 'network' || kind === 'intercepted'],
  ['wait', ({ status = 0 }) => TRY_LATER.includes(status) || (status >= 520 && status <= 530)],
  // A server that honours idempotency keys says so while it is still at work on the first attempt.
  ['wait', ({ status }, { mayHaveArrived }) => status === 409 && mayHaveArrived],
  [
    'done',
    ({ status, method }, { mayHaveArrived, isDelete }) =>
      (status === 404 || status === 410) && mayHaveArrived && (isDelete || method === 'DELETE'),
  ],
  ['mayPass', ({ kind, status = 0 }) => status >= 500 || kind === 'unclear'],
]

/** What becomes of a durable write whose attempt failed with `error`. */
export function judge(error: unknown, write: WriteHistory = {}): Verdict {
  const failure = readFailure(error)
  return RULES.find(([, fits]) => fits(failure, write))?.[0] ?? 'refused'
}

/** Whether a 401 stands only because the renewal of the credentials met a failure that may pass. */
export function renewalMayPass(error: any): boolean {
  return !!error?.renewalError && ['wait', 'mayPass'].includes(judge(error.renewalError))
}

/** Whether the server may have applied the attempt that failed with `error`. */
export function leavesOutcomeUnknown(error: unknown): boolean {
  const { kind, status, neverLeft } = readFailure(error)
  if (neverLeft) return false
  // With no status, the page may be a gateway's 502. An error in the app's code may follow the answer.
  if (status === undefined) return true
  if (kind === 'intercepted') return false
  return status < 400 || (status >= 500 && status !== 503 && status !== 511)
}

/** The milliseconds that the server's `Retry-After` asks for, or 0. */
export function retryAfterOf(error: unknown): number {
  const { headers } = readFailure(error)
  return headers ? requestedWait(headers) : 0
}
