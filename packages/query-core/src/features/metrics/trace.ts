import type { MutationKey } from '../../keys/key'
import type { Trigger } from '../../query/probe'
import type { RetryAction } from '../../runtime/retryLoop'

export type FetchCause = Trigger | 'manual' | 'query' | 'prefetch' | 'page' | 'server'

export type TraceOutcome =
  | 'success'
  | 'error'
  | 'cancelled'
  /** Another fetch of the query took over. */
  | 'replaced'
  /** The response overlapped a write, and was not used. */
  | 'discarded'
  /** Storage or another tab brought the data first. */
  | 'unneeded'

/** Names a mutation without keeping it, or its variables, alive. */
export interface MutationName {
  readonly mutationId: number
  readonly mutationKey: MutationKey | undefined
}

export interface TracedFetch {
  readonly queryHash: string
  readonly cause: FetchCause
  /** The mutations that invalidated the query since its last fetch, or the latest of them. */
  readonly invalidatedBy: readonly MutationName[]
  readonly hadData: boolean
}

/** Work that retries for ever must not fill the memory. */
const MAX_DETAILS = 20

export function appendBounded<T>(list: T[], item: T): void {
  if (list.push(item) > MAX_DETAILS) list.shift()
}

/** The course of one fetch or mutation. It is updated in place until it has an outcome. */
export class Trace<TSubject = TracedFetch | MutationName> {
  readonly subject: TSubject
  readonly startedAt: number = Date.now()
  /** It began before anybody watched, so `startedAt` is too late. */
  wasUnderWay = false
  endedAt: number | undefined
  outcome: TraceOutcome | undefined
  error: unknown
  /** The latest attempts that failed and were to be followed by another. */
  readonly retries: Array<{ at: number; failureCount: number; error: unknown }> = []
  /** The latest waits: for the network, for focus, for a turn in a scope, or for an undo. */
  readonly pauses: Array<{ from: number; to: number | undefined }> = []
  /** The length of all the pauses that have ended. */
  pausedTime = 0

  constructor(subject: TSubject) {
    this.subject = subject
  }

  /** @internal */
  progress(action: RetryAction<unknown>): void {
    if (action.type !== 'failed') return this.setPaused(action.type === 'pause')
    const { failureCount, error } = action
    appendBounded(this.retries, { at: Date.now(), failureCount, error })
  }

  /** @internal */
  setPaused(isPaused: boolean): void {
    const last = this.pauses.at(-1)
    if (last && last.to === undefined) {
      if (!isPaused) this.pausedTime += (last.to = Date.now()) - last.from
    } else if (isPaused) {
      appendBounded(this.pauses, { from: Date.now(), to: undefined })
    }
  }

  /** @internal */
  end(outcome: TraceOutcome, error?: unknown): void {
    this.setPaused(false)
    this.endedAt = Date.now()
    this.outcome = outcome
    this.error = error
  }
}
