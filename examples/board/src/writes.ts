// What the boards show of their writes. All of it is read from the mutation cache.
import {
  isCancelledError,
  isTemporaryId,
  noop,
  type Mutation,
  type QueryClient,
} from '@freshet/query-core'

type TaskWrite = Mutation<unknown, Error, any>

/** For `useMutationState`: the ids of the tasks that have a change on its way. */
export const changingIds = {
  filters: { mutationKey: ['task', 'save'], status: 'pending' as const },
  select: ({ state }: TaskWrite): number => state.variables.id,
}

export const isUnconfirmed = (id: number, changing: readonly number[]): boolean =>
  isTemporaryId(id) || changing.includes(id)

export interface Toast {
  id: number
  kind: 'undo' | 'failure'
  text: string
  write: TaskWrite
}

const verbOf = ({ options }: TaskWrite): unknown => options.mutationKey![1]

function needsToast(write: TaskWrite): boolean {
  const { status, error } = write.state
  return status === 'pending' ? verbOf(write) === 'delete' : !!error && !isCancelledError(error)
}

function toastFor(write: TaskWrite): Toast {
  const { variables, error } = write.state
  const id = variables.id ?? variables
  const task = variables.title
    ? `“${variables.title}”`
    : isTemporaryId(id)
      ? 'a new task'
      : `task ${id}`
  const text = error ? `Could not ${verbOf(write)} ${task}. ${error.message}` : `Deleted ${task}.`
  return { id: write.mutationId, kind: error ? 'failure' : 'undo', text, write }
}

/** For `useMutationState`: each delete that is pending, and each write that has failed. */
export const toasts = {
  filters: { mutationKey: ['task'], predicate: needsToast },
  select: toastFor,
}

/** A toast's buttons, by their label. */
export function actionsOf({ kind, write }: Toast, client: QueryClient): Record<string, () => void> {
  if (kind === 'undo') return { Undo: () => void write.cancel() }
  return {
    // The same mutation has the same idempotency key, so a write that did arrive is not doubled.
    'Try again': () => void write.execute(write.state.variables).catch(noop),
    Dismiss: () => client.getMutationCache().remove(write),
  }
}
