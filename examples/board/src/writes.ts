// What the boards show of their writes.
import { isTemporaryId, type OutboxResult, type OutboxWrite } from '@freshet/query-core'
import { saveDraft } from './editor'
import { createTask, deleteTask, updateTask } from './mutations'

/** A write, as a line of text and its buttons. */
export interface Entry {
  id: string
  kind: 'queued' | 'failed' | 'undo'
  text: string
  /** By their label. */
  actions: Record<string, () => void>
}

/** What the row of a task says while a write of it is pending. */
export function pendingLabel({ pending, status }: OutboxResult, id: number): string | undefined {
  const isOfTask = (write: OutboxWrite): boolean =>
    (write.is(updateTask) || write.is(saveDraft)) && write.variables.id === id
  if (!isTemporaryId(id) && !pending.some(isOfTask)) return undefined
  return status === 'offline' || status === 'blocked' ? 'Queued' : 'Saving'
}

function nameOf({ id, title }: { id?: number; title?: string }): string {
  if (title) return `“${title}”`
  return isTemporaryId(id) ? 'a new task' : `task ${id}`
}

function intentOf(write: OutboxWrite): string {
  if (write.is(createTask)) return `add ${nameOf(write.variables)}`
  if (write.is(saveDraft)) return `save ${nameOf(write.variables)}`
  if (write.is(updateTask)) {
    const { done } = write.variables
    return `${done === undefined ? 'save' : done ? 'tick' : 'untick'} ${nameOf(write.variables)}`
  }
  return write.is(deleteTask) ? `delete ${nameOf({ id: write.variables })}` : 'save a change'
}

// A retry has the same idempotency key, so a write that did arrive is not doubled.
const retryOrDiscard = (write: OutboxWrite): Entry['actions'] => ({
  Retry: () => write.retry(),
  Discard: write.discard,
})

/** An unchanged write keeps its entry, and so its element on the boards that go by identity. */
function entryMaker<TWrite extends OutboxWrite>(make: (write: TWrite) => Omit<Entry, 'id'>) {
  const made = new WeakMap<TWrite, Entry>()
  return (write: TWrite): Entry => {
    if (!made.has(write)) made.set(write, { id: write.id, ...make(write) })
    return made.get(write)!
  }
}

const queuedEntry = entryMaker((write) => ({
  kind: 'queued',
  text: intentOf(write).replace(/^./, (first) => first.toUpperCase()),
  actions: write.attempts ? retryOrDiscard(write) : { Discard: write.discard },
}))

const failedEntry = entryMaker((write) => ({
  kind: 'failed',
  text: `Could not ${intentOf(write)}. ${write.error?.message ?? ''}`,
  actions: retryOrDiscard(write),
}))

const undoEntry = entryMaker((write: OutboxWrite<number>) => ({
  kind: 'undo',
  text: `Deleted ${nameOf({ id: write.variables })}.`,
  actions: { Undo: write.discard },
}))

const STATUS_NOTES: Partial<Record<OutboxResult['status'], string>> = {
  offline: ' while offline',
  blocked: ' for a sign-in',
  retrying: ', retrying',
}

/** The outbox's panel, and a toast for each delete that can still be undone. */
export const outboxView = ({ failed, pending, status }: OutboxResult) => ({
  summary: `${pending.length} queued${(pending.length && STATUS_NOTES[status]) || ''}${failed.length ? `; ${failed.length} failed` : ''}`,
  entries: [...failed.map(failedEntry), ...pending.map(queuedEntry)],
  toasts: pending.flatMap((write) => (write.is(deleteTask) ? undoEntry(write) : [])),
})
