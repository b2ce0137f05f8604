import { createTask } from '@freshet/example-board'
import { MutationObserver, noop } from '@freshet/query-core'
import { h } from './dom'

export function newTaskForm(client) {
  const create = new MutationObserver(client, createTask)
  const title = h('input', {
    ariaLabel: 'New task',
    placeholder: 'What needs doing?',
    required: true,
  })

  function onsubmit(event) {
    event.preventDefault()
    create.mutate({ title: title.value }).catch(noop)
    title.value = ''
  }

  return h(
    'form',
    { className: 'bar', onsubmit },
    title,
    h('button', { className: 'primary' }, 'Add'),
  )
}
