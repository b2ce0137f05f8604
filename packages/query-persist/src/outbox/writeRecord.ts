import {
  HttpError,
  isCancelledError,
  type MutationKey,
  type MutationOptions,
} from '@freshet/query-core'
import type { AnyMutation } from '@freshet/query-core/internal'
import { encode } from '../codec'

export interface WriteRecord extends Pick<MutationOptions, 'scope' | 'meta' | 'undoTimeout'> {
  idempotencyKey: string
  /** Its place in the order of submission. */
  rank: number
  submittedAt: number
  mutationKey: MutationKey
  variables: unknown
  /** What `onMutate` gave, if that can be stored. */
  context?: unknown
}

export interface IdRecord {
  temporaryId: string
  realId: unknown
  createdAt: number
}

export const isWriteRecord = (record: any): boolean =>
  typeof record.idempotencyKey === 'string' &&
  typeof record.rank === 'number' &&
  Array.isArray(record.mutationKey)

export const isIdRecord = (record: any): boolean => typeof record.temporaryId === 'string'

/** `value`, if it can be stored. */
function ifStorable<T>(value: T): T | undefined {
  try {
    return encode(value) ? value : undefined
  } catch {
    return undefined
  }
}

export function recordOf(
  { options, state }: AnyMutation,
  identity: Pick<WriteRecord, 'idempotencyKey' | 'rank'>,
): WriteRecord {
  const { mutationKey, scope, meta, undoTimeout } = options
  if (!mutationKey) throw new Error('it has no mutationKey to find its defaults by')
  const { variables, submittedAt, context } = state
  return {
    ...identity,
    submittedAt,
    mutationKey,
    variables,
    scope,
    undoTimeout,
    meta: ifStorable(meta),
    context: ifStorable(context),
  }
}

export type Outcome = { result: unknown } | { error: unknown }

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
