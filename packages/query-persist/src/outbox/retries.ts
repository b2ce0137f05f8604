import type { MutationOptions } from '@freshet/query-core'
import { allowsRetry, delayOf } from '@freshet/query-core/internal'
import {
  judge,
  leavesOutcomeUnknown,
  renewalMayPass,
  retryAfterOf,
  type Verdict,
} from '../failures'
import type { WriteHistory } from '../failures/judge'

export type IsTransient = (error: unknown, byDefault: boolean) => boolean

/** `conflict` is a 409 for a repeat: the first attempt may still be at work, or the conflict be real. */
export type Ruling = Verdict | 'conflict'

/** What the attempts at one write have come to, in any tab. */
export interface History {
  readonly attempts: number
  readonly mayHaveArrived: boolean
  /** The failures that count against `retry`. A night without a network must not use that up. */
  readonly counted: number
  readonly ruling?: Ruling
  /** The milliseconds of trying for which that has been the ruling. Time offline or hidden is not in it. */
  readonly triedFor: number
}

export const NO_ATTEMPTS: History = { attempts: 0, mayHaveArrived: false, counted: 0, triedFor: 0 }

const LONGEST_BACKOFF = 15_000

/** The milliseconds of trying after which a write fails, and is kept. */
const PATIENCE = { mayPass: 60_000, conflict: 5 * 60_000 }

const backoff = (failureCount: number): number =>
  Math.min(1000 * 2 ** failureCount, LONGEST_BACKOFF) * (0.5 + Math.random() / 2)

/** The table's verdict, unless the app overrules it. One that passes `byDefault` on has no opinion. */
export function rule(
  error: unknown,
  write: WriteHistory,
  isTransient: IsTransient | undefined,
): Ruling {
  const verdict = judge(error, write)
  if (isTransient?.(error, verdict === 'wait') && verdict !== 'wait') return 'wait'
  if (verdict === 'refused' || verdict === 'done') return verdict
  if (isTransient?.(error, true) === false) return 'refused'
  return verdict === 'wait' && judge(error) === 'refused' ? 'conflict' : verdict
}

interface Failure {
  error: unknown
  ruling: Ruling
  /** The milliseconds that the attempt took. */
  duration: number
}

/** Gives the wait before the next attempt: `Infinity` until the app acts, and nothing if the write fails. */
export function afterFailure(
  before: History,
  { error, ruling, duration }: Failure,
  options: MutationOptions<any, any, any, any>,
): { history: History; delay: number | undefined } {
  const triedFor = duration + (ruling === before.ruling ? before.triedFor : 0)
  const delay = Math.max(
    delayOf(options.retryDelay ?? backoff, before.attempts, error) || 0,
    retryAfterOf(error),
  )
  const counts = ruling === 'refused' || (ruling === 'mayPass' && options.retry !== undefined)
  const { retry = 0 } = options._retryRules?.(options) ?? options
  const willRetry = counts
    ? allowsRetry(retry, before.counted, error)
    : triedFor < (PATIENCE[ruling as keyof typeof PATIENCE] ?? Infinity)
  const whileBlocked = renewalMayPass(error) ? LONGEST_BACKOFF : Infinity
  return {
    delay: ruling === 'blocked' ? whileBlocked : willRetry ? delay : undefined,
    history: {
      attempts: before.attempts + 1,
      mayHaveArrived: before.mayHaveArrived || leavesOutcomeUnknown(error),
      counted: before.counted + Number(counts),
      ruling,
      // No timer is quicker than a millisecond.
      triedFor: triedFor + Math.max(delay, 1),
    },
  }
}
