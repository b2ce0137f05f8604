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
  AutoSyncObserver,
  EntityObserver,
  MutationObserver,
  noop,
  resolveId,
} from '@freshet/query-core'
import { h, problem, watch } from './dom'

export function taskDetail(client, openId, onDeleted) {
  let id = resolveId(client, openId)
  const task = new EntityObserver(client, Tasks, openId)
  const editor = new AutoSyncObserver(client, taskEditor(client, id))
  const remove = new MutationObserver(client, deleteTask)

  const fields = {
    title: h('input', { required: true }),
    priority: h('select', {}, ...PRIORITIES.map((name) => h('option', {}, name))),
    notes: h('textarea'),
  }
  fields.title.oninput = () => editor.setDraft(withField('title', fields.title.value))
  fields.priority.oninput = () => editor.setDraft(withField('priority', fields.priority.value))
  fields.notes.oninput = () => editor.setDraft(withField('notes', fields.notes.value))

  const heading = new Text()
  const state = h('span', { className: 'state' })
  const status = h('p', { ariaLive: 'polite' })
  const saveFailure = problem(editor.save)
  const loadFailure = problem(() => editor.getCurrentResult().queryResult.refetch())
  const waiting = h('p', { className: 'hint' })
  const deleteButton = h('button', { className: 'danger', onclick: destroy }, 'Delete')
  const form = h(
    'div',
    { className: 'editor' },
    h('h2', {}, heading, ' ', state),
    h('label', {}, 'Title', fields.title),
    h('label', {}, 'Priority', fields.priority),
    h('label', {}, 'Notes', fields.notes),
    saveFailure.element,
    h('div', { className: 'actions' }, status, deleteButton),
  )
  const element = h('div')

  function destroy() {
    // Queued before the delete, in case that is undone.
    void editor.save()
    remove.mutate(id).catch(noop)
    onDeleted()
  }

  function showTask(item) {
    // A task that was opened under its temporary id moves on to the real one.
    if (id !== resolveId(client, openId)) {
      id = resolveId(client, openId)
      editor.setOptions(taskEditor(client, id))
    }
    heading.data = headingOf(id)
    state.textContent = stateLabel(item)
  }

  function showDraft({ draft, saveStatus, error, queryResult }) {
    const content = draft ? form : queryResult.error ? loadFailure.element : waiting
    if (element.firstChild !== content) element.replaceChildren(content)
    for (const [name, field] of Object.entries(fields)) field.value = draft?.[name] ?? ''
    status.className = `save-status ${saveStatus}`
    status.textContent = SAVE_LABELS[saveStatus]
    waiting.textContent = waitingLabel(queryResult)
    saveFailure.show(error)
    loadFailure.show(queryResult.error)
  }

  const subscriptions = [watch(task, showTask), watch(editor, showDraft)]
  return { element, destroy: () => subscriptions.forEach((unsubscribe) => unsubscribe()) }
}
