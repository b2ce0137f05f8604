import { prefetchTask, updateTask } from '@freshet/example-board'
import { MutationObserver, noop, resolveId } from '@freshet/query-core'
import { h } from './dom'

export function taskRow(client, firstId, onOpen) {
  // The row of a new task outlives its temporary id.
  const id = () => resolveId(client, firstId)
  const update = new MutationObserver(client, updateTask)
  const done = h('input', { type: 'checkbox', ariaLabel: 'Done' })
  const title = h('button', { className: 'title', onclick: () => onOpen(id()) })
  const priority = h('span')
  const note = h('span', { className: 'pending' })
  const element = h('li', { className: 'task' }, done, title, priority, note)
  let shown

  done.onchange = () => update.mutate({ id: id(), done: done.checked }).catch(noop)
  for (const type of ['pointerenter', 'focusin'])
    element.addEventListener(type, () => prefetchTask(client, id()))

  return {
    element,
    update(task, isOpen, pending) {
      element.ariaCurrent = isOpen
      element.ariaBusy = !!pending
      note.hidden = !pending
      note.textContent = pending
      // An unchanged task keeps its identity across refetches.
      if (task === shown) return
      shown = task
      done.checked = task.done
      title.textContent = task.title
      priority.textContent = task.priority
      priority.className = `priority ${task.priority}`
    },
    destroy() {
      // Lets go of the last mutation, which can then be collected.
      update.reset()
      element.remove()
    },
  }
}
