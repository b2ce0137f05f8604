import { deleteTask, PRIORITIES, stateLabel, taskQuery, updateTask } from '@freshet/example-board'
import { MutationObserver, noop, QueryObserver } from '@freshet/query-core'
import { h, problem, watch } from './dom'
import { notesEditor } from './notesEditor'

export function taskDetail(client, id, onDeleted) {
  const task = new QueryObserver(client, taskQuery(id))
  const update = new MutationObserver(client, updateTask)
  const notes = notesEditor(client, id)
  const remove = new MutationObserver(client, deleteTask)
  // Only what the user changed, so that a refetch updates the other fields and spares these.
  let edits

  const fields = {
    title: h('input', { required: true }),
    priority: h('select', {}, ...PRIORITIES.map((name) => h('option', {}, name))),
  }
  for (const [name, field] of Object.entries(fields))
    field.oninput = () => setEdits({ ...edits, [name]: field.value })

  const saveButton = h('button', { className: 'primary' })
  const deleteButton = h(
    'button',
    { type: 'button', className: 'danger', onclick: destroy },
    'Delete',
  )
  const loadFailure = problem(task.refetch)
  const loading = h('p', { className: 'hint' }, 'Loading…')
  const state = h('span', { className: 'state' })
  const form = h(
    'form',
    { className: 'editor', onsubmit: save },
    h('h2', {}, `Task ${id} `, state),
    h('label', {}, 'Title', fields.title),
    h('label', {}, 'Priority', fields.priority),
    ...notes.elements,
    h('div', { className: 'actions' }, saveButton, deleteButton),
  )
  const element = h('div')

  function setEdits(next) {
    edits = next
    render()
  }

  function save(event) {
    event.preventDefault()
    const sent = edits
    update.mutate({ id, ...sent }).then(() => edits === sent && setEdits(undefined), noop)
  }

  function destroy() {
    // Queued before the delete, in case that is undone.
    void notes.save()
    remove.mutate(id).catch(noop)
    onDeleted()
  }

  function render() {
    const { data, error } = task.getCurrentResult()
    const saving = update.getCurrentResult()
    const content = data ? form : error ? loadFailure.element : loading
    if (element.firstChild !== content) element.replaceChildren(content)
    for (const [name, field] of Object.entries(fields))
      field.value = edits?.[name] ?? data?.[name] ?? ''
    state.textContent = data ? stateLabel(data) : ''
    saveButton.disabled = !edits || saving.isPending
    saveButton.textContent = saving.isPending ? 'Saving…' : 'Save'
    loadFailure.show(error)
  }

  const subscriptions = [watch(task, render), watch(update, render), notes.destroy]
  return { element, destroy: () => subscriptions.forEach((unsubscribe) => unsubscribe()) }
}
