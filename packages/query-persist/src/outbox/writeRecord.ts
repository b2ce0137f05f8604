import {
  hashKey,
  type MutationKey,
  type MutationOptions,
  type MutationState,
} from '@freshet/query-core'
import type { Course } from '@freshet/query-core/internal'
import { ifStorable } from '../codec'
import { errorOf, type ErrorRecord } from './errorRecord'

type Options = MutationOptions<any, any, any, any> & { _savesDraft?: string }

/** The options that a write has of its own. The rest come from the defaults for its key. */
type StoredOptions = Pick<
  Options,
  'scope' | 'meta' | 'undoTimeout' | 'rollbackOnError' | '_savesDraft'
> & {
  mutationKey: MutationKey
}

export interface WriteRecord extends StoredOptions {
  idempotencyKey: string
  /** The key that it first had, which goes on naming it after a retry with other variables. */
  firstKey?: string
  /** Its place in the order of submission. */
  rank: number
  submittedAt: number
  variables: unknown
  /** What `onMutate` gave, if that can be stored. */
  context?: unknown
  /** What features need to show it again, such as which queries hold its entity. */
  notes?: unknown[]
  /** The tab that submitted it. Format 1 has none. */
  tabId?: string
  /** Only in the record of a failed write. */
  failure?: { error: ErrorRecord; attempts: number }
}

export const isWriteRecord = (record: any): boolean =>
  typeof record.idempotencyKey === 'string' &&
  typeof record.rank === 'number' &&
  Array.isArray(record.mutationKey)

export const isFailedRecord = (record: any): boolean =>
  isWriteRecord(record) && !!record.failure?.error

export const idOf = ({ firstKey, idempotencyKey }: WriteRecord): string =>
  firstKey ?? idempotencyKey

/** An option that is not set must not hide a default. The scope is kept as it was, even if there is none. */
export function storedOptionsOf(options: Options): StoredOptions {
  const { mutationKey, scope, undoTimeout, meta, rollbackOnError, _savesDraft } = options
  if (!mutationKey) throw new Error('it has no mutationKey to find its defaults by')
  const optional = Object.entries({ meta: ifStorable(meta), rollbackOnError, _savesDraft })
  return {
    mutationKey,
    scope,
    undoTimeout,
    ...Object.fromEntries(optional.filter(([, value]) => value !== undefined)),
  }
}

/** A write of many items would note the same for each. */
function notesOf({ participants }: Course): unknown[] {
  const all = participants.flatMap(({ notes }) => notes ?? [])
  return [...new Map(all.map((note) => [hashKey([note]), note])).values()]
}

export function recordOf(course: Course, tabId: string | undefined): WriteRecord {
  const { mutation, idempotencyKey, firstKey, rank } = course
  const { variables, submittedAt, context } = mutation.state
  const notes = course.notes ?? notesOf(course)
  return {
    ...storedOptionsOf(mutation.options),
    ...(notes.length > 0 && { notes }),
    idempotencyKey,
    firstKey,
    rank,
    submittedAt,
    variables,
    context: ifStorable(context),
    tabId,
  }
}

/** The state of a copy: one that has not begun, or one that has failed. */
export function stateOf({
  variables,
  context,
  submittedAt,
  failure,
}: WriteRecord): MutationState<any, any, any> {
  const error = failure ? errorOf(failure.error) : null
  return {
    variables,
    context,
    submittedAt,
    status: failure ? 'error' : 'pending',
    isPaused: !failure,
    data: undefined,
    error,
    failureCount: failure?.attempts ?? 0,
    failureReason: error,
  }
}
