import { createTask } from '@freshet/example-board'
import { useMutation } from '@freshet/solid-query'
import { createSignal } from 'solid-js'

export function NewTask() {
  const [title, setTitle] = createSignal('')
  const create = useMutation(() => createTask)

  function submit(event: Event) {
    event.preventDefault()
    create.mutate({ title: title() })
    setTitle('')
  }

  return (
    <form class="bar" onSubmit={submit}>
      <input
        aria-label="New task"
        placeholder="What needs doing?"
        required
        value={title()}
        onInput={({ target }) => setTitle(target.value)}
      />
      <button class="primary">Add</button>
    </form>
  )
}
