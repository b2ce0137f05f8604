import { createTask } from '@freshet/example-board'
import { useMutation } from '@freshet/react-query'
import { useState } from 'react'

export function NewTask() {
  const [title, setTitle] = useState('')
  const { mutate } = useMutation(createTask)

  return (
    <form
      className="bar"
      onSubmit={(event) => {
        event.preventDefault()
        mutate({ title })
        setTitle('')
      }}
    >
      <input
        aria-label="New task"
        placeholder="What needs doing?"
        required
        value={title}
        onChange={({ target }) => setTitle(target.value)}
      />
      <button className="primary">Add</button>
    </form>
  )
}
