// What tabs tell each other of their writes.
import { HttpError, isCancelledError } from '@freshet/query-core'
import type { Outcome } from '@freshet/query-core/internal'
import type { IdRecord } from './realIds'
import { ifStorable, type WriteRecord } from './writeRecord'

/** How long to wait for word from the tab that took a record out of storage. */
export const WORD_DELAY = 1000

export type OutboxMessage =
  { added: WriteRecord } | { ended: string; ending: Ending; created?: IdRecord }

/** An outcome as other tabs are told of it. */
export type Ending =
  | { kind: 'result'; result: unknown }
  | { kind: 'cancelled' }
  | { kind: 'error'; name: string; message: string; status?: number; body?: unknown }

export function endingOf(outcome: Outcome): Ending {
  if ('result' in outcome) return { kind: 'result', result: ifStorable(outcome.result) }
  if (isCancelledError(outcome.error)) return { kind: 'cancelled' }
  const { name = 'Error', message = outcome.error, status, body } = Object(outcome.error)
  return {
    kind: 'error',
    name: String(name),
    message: String(message),
    status: ifStorable(status),
    body: ifStorable(body),
  }
}

export function errorOf({ name, message, status, body }: Ending & { kind: 'error' }): Error {
  return name === 'HttpError'
    ? new HttpError(message, { status: status!, headers: new Headers() }, body)
    : Object.assign(new Error(message), { name, status })
}
