import type { MutationKey, MutationOptions, MutationState } from '@freshet/query-core'
import type { Course } from '@freshet/query-core/internal'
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

export const isWriteRecord = (record: any): boolean =>
  typeof record.idempotencyKey === 'string' &&
  typeof record.rank === 'number' &&
  Array.isArray(record.mutationKey)

/** `value`, if it can be stored. */
export function ifStorable<T>(value: T): T | undefined {
  try {
    return encode(value) ? value : undefined
  } catch {
    return undefined
  }
}

export function recordOf({
  mutation: { options, state },
  idempotencyKey,
  rank,
}: Course): WriteRecord {
  const { mutationKey, scope, meta, undoTimeout } = options
  if (!mutationKey) throw new Error('it has no mutationKey to find its defaults by')
  const { variables, submittedAt, context } = state
  return {
    idempotencyKey,
    rank,
    submittedAt,
    mutationKey,
    variables,
    scope,
    undoTimeout,
    meta: ifStorable(meta),
    context: ifStorable(context),
  }
}

/** The state of a copy that has not begun. */
export const stateOf = ({
  variables,
  context,
  submittedAt,
}: WriteRecord): MutationState<any, any, any> => ({
  variables,
  context,
  submittedAt,
  status: 'pending',
  isPaused: true,
  data: undefined,
  error: null,
  failureCount: 0,
  failureReason: null,
})
