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
import { useAutoSync, useMutation, useQuery } from '@freshet/solid-query'
import { createSignal, For, Show } from 'solid-js'
import { Problem } from './Problem'

export function TaskDetail(props: { id: number; onDeleted: () => void }) {
  const task = useQuery(() => taskQuery(props.id))
  const update = useMutation(() => updateTask)
  const notes = useAutoSync(() => taskNotes(props.id))
  const remove = useMutation(() => deleteTask)

  // Only what the user changed, so that a refetch updates the other fields and spares these.
  const [edits, setEdits] = createSignal<Partial<TaskFields>>()
  const shown = () => ({ ...task.data, ...edits() })
  const edit =
    (name: keyof TaskFields) =>
    ({ currentTarget }: { currentTarget: { value: string } }) =>
      setEdits({ ...edits(), [name]: currentTarget.value })

  function save(event: Event) {
    event.preventDefault()
    const sent = edits()
    update.mutate(
      { id: props.id, ...sent },
      { onSuccess: () => edits() === sent && setEdits(undefined) },
    )
  }
  function destroy() {
    // Queued before the delete, in case that is undone.
    void notes.save()
    remove.mutate(props.id)
    props.onDeleted()
  }

  return (
    <Show when={task.data} fallback={<Problem error={task.error} onRetry={task.refetch} />}>
      <form class="editor" onSubmit={save}>
        <h2>
          Task {props.id} <span class="state">{stateLabel(shown())}</span>
        </h2>
        <label>
          Title <input required value={shown().title} onInput={edit('title')} />
        </label>
        <label>
          Priority{' '}
          <select onChange={edit('priority')}>
            <For each={PRIORITIES}>
              {(name) => <option selected={name === shown().priority}>{name}</option>}
            </For>
          </select>
        </label>
        <label>
          Notes{' '}
          <textarea
            value={notes.draft?.notes}
            onInput={({ target }) => notes.setDraft(withNotes(target.value))}
          />
        </label>
        <p class={`save-status ${notes.saveStatus}`} aria-live="polite">
          {SAVE_LABELS[notes.saveStatus]}
        </p>
        <Problem error={notes.error} onRetry={notes.save} />

        <div class="actions">
          <button class="primary" disabled={!edits() || update.isPending}>
            {update.isPending ? 'Saving…' : 'Save'}
          </button>
          <button type="button" class="danger" onClick={destroy}>
            Delete
          </button>
        </div>
      </form>
    </Show>
  )
}
