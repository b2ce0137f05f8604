import { createTask } from '@freshet/example-board'
import { useMutation } from '@freshet/react-query'
import { useState } from 'react'
import { Problem } from './Problem'

export function NewTask() {
  const [title, setTitle] = useState('')
  const create = useMutation(createTask)
  // The text stays until it is saved, and so does anything typed since.
  const submit = () =>
    create.mutate(title, { onSuccess: () => setTitle((now) => (now === title ? '' : now)) })

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault()
        submit()
      }}
    >
      <div className="bar">
        <input
          aria-label="New task"
          placeholder="What needs doing?"
          required
          value={title}
          onChange={({ target }) => setTitle(target.value)}
        />
        <button className="primary" disabled={create.isPending}>
          Add
        </button>
      </div>
      <Problem error={create.error} onRetry={submit} />
    </form>
  )
}
