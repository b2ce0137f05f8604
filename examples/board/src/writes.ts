// What the boards show of their writes.
import {
  isTemporaryId,
  type Mutation,
  type OutboxResult,
  type OutboxWrite,
} from '@freshet/query-core'
import { createTask, deleteTask, updateTask } from './mutations'

/** For `useMutationState`: the ids of the tasks that have a change on its way. */
export const changingIds = {
  filters: { mutationKey: ['task', 'save'], status: 'pending' as const },
  select: ({ state }: Mutation<unknown, Error, any>): number => state.variables.id,
}

export const isUnconfirmed = (id: number, changing: readonly number[]): boolean =>
  isTemporaryId(id) || changing.includes(id)

export interface Toast {
  id: string
  kind: 'undo' | 'failure'
  text: string
  /** Its buttons, by their label. */
  actions: Record<string, () => void>
}

function nameOf({ id, title }: { id?: number; title?: string }): string {
  if (title) return `“${title}”`
  return isTemporaryId(id) ? 'a new task' : `task ${id}`
}

function intentOf(write: OutboxWrite): string {
  if (write.is(createTask)) return `add ${nameOf(write.variables)}`
  if (write.is(updateTask)) return `save ${nameOf(write.variables)}`
  return write.is(deleteTask) ? `delete ${nameOf({ id: write.variables })}` : 'save a change'
}

const failureToast = (write: OutboxWrite): Toast => ({
  id: write.id,
  kind: 'failure',
  text: `Could not ${intentOf(write)}. ${write.error?.message ?? ''}`,
  // A retry has the same idempotency key, so a write that did arrive is not doubled.
  actions: { 'Try again': () => write.retry(), Dismiss: write.discard },
})

const undoToast = (write: OutboxWrite<number>): Toast => ({
  id: write.id,
  kind: 'undo',
  text: `Deleted ${nameOf({ id: write.variables })}.`,
  actions: { Undo: write.discard },
})

/** An unchanged write keeps its toast, and so its element on the boards that go by identity. */
const made = new WeakMap<OutboxWrite, Toast>()

function toastOf<TWrite extends OutboxWrite>(write: TWrite, make: (write: TWrite) => Toast): Toast {
  if (!made.has(write)) made.set(write, make(write))
  return made.get(write)!
}

/** One for each write that has failed, also before a reload, and one for each delete that is pending. */
export const toastsOf = ({ failed, pending }: OutboxResult): Toast[] => [
  ...failed.map((write) => toastOf(write, failureToast)),
  ...pending.flatMap((write) => (write.is(deleteTask) ? toastOf(write, undoToast) : [])),
]
