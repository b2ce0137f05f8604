import { SAVE_LABELS, taskNotes, withNotes } from '@freshet/example-board'
import { AutoSyncObserver } from '@freshet/query-core'
import { h, problem, watch } from './dom'

export function notesEditor(client, id) {
  const notes = new AutoSyncObserver(client, taskNotes(id))
  const text = h('textarea', { oninput: () => notes.setDraft(withNotes(text.value)) })
  const status = h('p', { ariaLive: 'polite' })
  const failure = problem(notes.save)

  const destroy = watch(notes, ({ draft, saveStatus, error }) => {
    text.value = draft?.notes ?? ''
    status.className = `save-status ${saveStatus}`
    status.textContent = SAVE_LABELS[saveStatus]
    failure.show(error)
  })
  return {
    elements: [h('label', {}, 'Notes', text), status, failure.element],
    save: notes.save,
    destroy,
  }
}
