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
} from '@freshet/solid-query'
import { createMemo, For, Show } from 'solid-js'
import { Problem } from './Problem'

export function TaskDetail(props: { openId: number; onDeleted: () => void }) {
  const client = useQueryClient()
  const task = useEntity(Tasks, () => props.openId)
  // A task that was opened under its temporary id moves on to the real one.
  const id = createMemo(() => task()?.id ?? resolveId(client, props.openId))
  const editor = useAutoSync(() => taskEditor(client, id()))
  const remove = useMutation(() => deleteTask)

  const edit =
    (name: 'title' | 'priority' | 'notes') =>
    ({ currentTarget }: { currentTarget: { value: string } }) =>
      editor.setDraft(withField(name, currentTarget.value))

  function destroy() {
    // Queued before the delete, in case that is undone.
    void editor.save()
    remove.mutate(id())
    props.onDeleted()
  }

  const missing = () =>
    editor.queryResult.error ? (
      <Problem error={editor.queryResult.error} onRetry={editor.queryResult.refetch} />
    ) : (
      <p class="hint">{waitingLabel(editor.queryResult)}</p>
    )

  return (
    <Show when={editor.draft} fallback={missing()}>
      {(draft) => (
        <div class="editor">
          <h2>
            {headingOf(id())} <span class="state">{stateLabel(task())}</span>
          </h2>
          <label>
            Title <input required value={draft().title} onInput={edit('title')} />
          </label>
          <label>
            Priority{' '}
            <select onChange={edit('priority')}>
              <For each={PRIORITIES}>
                {(name) => <option selected={name === draft().priority}>{name}</option>}
              </For>
            </select>
          </label>
          <label>
            Notes <textarea value={draft().notes} onInput={edit('notes')} />
          </label>
          <Problem error={editor.error} onRetry={editor.save} />
          <div class="actions">
            <p class={`save-status ${editor.saveStatus}`} aria-live="polite">
              {SAVE_LABELS[editor.saveStatus]}
            </p>
            <button class="danger" onClick={destroy}>
              Delete
            </button>
          </div>
        </div>
      )}
    </Show>
  )
}
