import { createTask } from '@freshet/example-board'
import { MutationObserver, noop } from '@freshet/query-core'
import { h, problem, watch } from './dom'

export function newTask(client) {
  const create = new MutationObserver(client, createTask)
  const title = h('input', {
    ariaLabel: 'New task',
    placeholder: 'What needs doing?',
    required: true,
  })
  const add = h('button', { className: 'primary' }, 'Add')
  const failure = problem(submit)

  function submit(event) {
    event?.preventDefault()
    const sent = title.value
    // The text stays until it is saved, and so does anything typed since.
    create.mutate(sent).then(() => title.value === sent && (title.value = ''), noop)
  }

  watch(create, ({ isPending, error }) => {
    add.disabled = isPending
    failure.show(error)
  })
  return h(
    'form',
    { onsubmit: submit },
    h('div', { className: 'bar' }, title, add),
    failure.element,
  )
}
