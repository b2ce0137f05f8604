import { useMutation, useSuspenseQuery } from '@freshet/react-query'
import { useState, type SubmitEvent } from 'react'
import { saveTask, taskQuery } from '../queries'

export function TaskEditor({ id }: { id: number }) {
  const { data: task } = useSuspenseQuery(taskQuery(id))
  const { mutate, error } = useMutation(saveTask)
  // Kept until it is saved, so that a failure loses no typing.
  const [draft, setDraft] = useState<string>()

  function rename(event: SubmitEvent) {
    event.preventDefault()
    const onSuccess = () => setDraft((latest) => (latest === draft ? undefined : latest))
    if (draft !== undefined) mutate({ id, title: draft }, { onSuccess })
  }

  return (
    <form className="editor" onSubmit={rename}>
      <h2>Task {id}</h2>
      <label>
        Title
        <input value={draft ?? task.title} onChange={(event) => setDraft(event.target.value)} />
      </label>
      <p>{task.notes}</p>
      {error && (
        <p className="problem" role="alert">
          Not saved. {error.message}
        </p>
      )}
      <div className="actions">
        <button className="primary" disabled={draft === undefined}>
          Rename
        </button>
        <button type="button" onClick={() => mutate({ id, done: !task.done })}>
          {task.done ? 'Reopen' : 'Finish'}
        </button>
      </div>
    </form>
  )
}
