// What tabs tell each other of their writes.
import { isCancelledError } from '@freshet/query-core'
import type { Outcome } from '@freshet/query-core/internal'
import { ifStorable } from '../codec'
import { errorRecordOf, type ErrorRecord } from './errorRecord'
import type { IdRecord } from './realIds'
import type { History } from './retries'
import type { WriteRecord } from './writeRecord'

/** How long to wait for word from another tab. */
export const WORD_DELAY = 1000

/** An outcome as other tabs are told of it. */
export type Ending =
  { kind: 'result'; result: unknown } | { kind: 'cancelled' } | ({ kind: 'error' } & ErrorRecord)

export interface EndMessage {
  ended: string
  ending: Ending
  created?: IdRecord
  /** Missing from a tab of a release that only has format 1. */
  rank?: number
  attempts?: number
  /** The hashes of the queries that it has changed. */
  changed?: string[]
  /** The tab that is to say whether it runs the callbacks. */
  submitter?: string
}

export type PresenceMessage = { whoIs: string } | { present: string } | { callsBack: string }

export type OutboxMessage =
  | { added: WriteRecord }
  /** The ids of writes that a tab has taken from storage. */
  | { found: string[] }
  /** The rank of a write that stays in its tab. */
  | { ranked: number }
  | { sending: string }
  | { attempted: string; history: History; error: ErrorRecord }
  | { retryNow: string }
  | EndMessage
  | PresenceMessage

export function endingOf(outcome: Outcome): Ending {
  if ('result' in outcome) return { kind: 'result', result: ifStorable(outcome.result) }
  return isCancelledError(outcome.error)
    ? { kind: 'cancelled' }
    : { kind: 'error', ...errorRecordOf(outcome.error) }
}
