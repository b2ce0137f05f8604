import {
  deleteTask,
  PRIORITIES,
  SAVE_LABELS,
  stateLabel,
  taskNotes,
  taskQuery,
  updateTask,
  withNotes,
  type TaskFields,
} from '@freshet/example-board'
import { useAutoSync, useMutation, useQuery } from '@freshet/react-query'
import { useState, type ChangeEvent } from 'react'
import { Problem } from './Problem'

export function TaskDetail({ id, onDeleted }: { id: number; onDeleted: () => void }) {
  const { data: task, error, refetch } = useQuery(taskQuery(id))
  // Only what the user changed, so that a refetch updates the other fields and spares these.
  const [edits, setEdits] = useState<Partial<TaskFields>>()
  const update = useMutation(updateTask)
  const notes = useAutoSync(taskNotes(id))
  const remove = useMutation(deleteTask)

  if (!task)
    return error ? (
      <Problem error={error} onRetry={() => refetch()} />
    ) : (
      <p className="hint">Loading…</p>
    )

  const save = () =>
    update.mutate(
      { id, ...edits },
      { onSuccess: () => setEdits((now) => (now === edits ? undefined : now)) },
    )
  const destroy = () => {
    // Queued before the delete, in case that is undone.
    void notes.save()
    remove.mutate(id)
    onDeleted()
  }
  const field = (name: 'title' | 'priority') => ({
    value: edits?.[name] ?? task[name],
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement>) =>
      setEdits({ ...edits, [name]: target.value }),
  })

  return (
    <form
      className="editor"
      onSubmit={(event) => {
        event.preventDefault()
        save()
      }}
    >
      <h2>
        Task {id} <span className="state">{stateLabel(task)}</span>
      </h2>
      <label>
        Title <input required {...field('title')} />
      </label>
      <label>
        Priority{' '}
        <select {...field('priority')}>
          {PRIORITIES.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      <label>
        Notes{' '}
        <textarea
          value={notes.draft?.notes}
          onChange={({ target }) => notes.setDraft(withNotes(target.value))}
        />
      </label>
      <p className={`save-status ${notes.saveStatus}`} aria-live="polite">
        {SAVE_LABELS[notes.saveStatus]}
      </p>
      <Problem error={notes.error} onRetry={notes.save} />

      <div className="actions">
        <button className="primary" disabled={!edits || update.isPending}>
          {update.isPending ? 'Saving…' : 'Save'}
        </button>
        <button type="button" className="danger" onClick={destroy}>
          Delete
        </button>
      </div>
    </form>
  )
}
