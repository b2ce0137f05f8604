import {
  deleteTask,
  headingOf,
  PRIORITIES,
  SAVE_LABELS,
  stateLabel,
  taskEditor,
  Tasks,
  waitingLabel,
  withField,
} from '@freshet/example-board'
import {
  resolveId,
  useAutoSync,
  useEntity,
  useMutation,
  useQueryClient,
} from '@freshet/react-query'
import type { ChangeEvent } from 'react'
import { Problem } from './Problem'

export function TaskDetail({ openId, onDeleted }: { openId: number; onDeleted: () => void }) {
  const client = useQueryClient()
  const task = useEntity(Tasks, openId)
  // A task that was opened under its temporary id moves on to the real one.
  const id = resolveId(client, openId)
  const { draft, setDraft, save, saveStatus, error, queryResult } = useAutoSync(
    taskEditor(client, id),
  )
  const remove = useMutation(deleteTask)

  if (!draft)
    return queryResult.error ? (
      <Problem error={queryResult.error} onRetry={() => queryResult.refetch()} />
    ) : (
      <p className="hint">{waitingLabel(queryResult)}</p>
    )

  const destroy = () => {
    // Queued before the delete, in case that is undone.
    void save()
    remove.mutate(id)
    onDeleted()
  }
  const field = (name: 'title' | 'priority' | 'notes') => ({
    value: draft[name],
    onChange: ({ target }: ChangeEvent<{ value: string }>) =>
      setDraft(withField(name, target.value)),
  })

  return (
    <div className="editor">
      <h2>
        {headingOf(id)} <span className="state">{stateLabel(task)}</span>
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
        Notes <textarea {...field('notes')} />
      </label>
      <Problem error={error} onRetry={save} />
      <div className="actions">
        <p className={`save-status ${saveStatus}`} aria-live="polite">
          {SAVE_LABELS[saveStatus]}
        </p>
        <button className="danger" onClick={destroy}>
          Delete
        </button>
      </div>
    </div>
  )
}
