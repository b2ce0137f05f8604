import { createTask } from '@freshet/example-board'
import { useMutation } from '@freshet/solid-query'
import { createSignal } from 'solid-js'
import { Problem } from './Problem'

export function NewTask() {
  const [title, setTitle] = createSignal('')
  const create = useMutation(() => createTask)

  function submit(event?: Event) {
    event?.preventDefault()
    // The text stays until it is saved, and so does anything typed since.
    create.mutate(title(), { onSuccess: (_, sent) => title() === sent && setTitle('') })
  }

  return (
    <form onSubmit={submit}>
      <div class="bar">
        <input
          aria-label="New task"
          placeholder="What needs doing?"
          required
          value={title()}
          onInput={({ target }) => setTitle(target.value)}
        />
        <button class="primary" disabled={create.isPending}>
          Add
        </button>
      </div>
      <Problem error={create.error} onRetry={submit} />
    </form>
  )
}
