import { taskQuery, updateTask } from '@freshet/example-board'
import { MutationObserver, noop } from '@freshet/query-core'
import { h, problem, watch } from './dom'

export function taskRow(client, task, onOpen) {
  const { id } = task
  const update = new MutationObserver(client, updateTask(id))
  const done = h('input', { type: 'checkbox', ariaLabel: 'Done' })
  const title = h('button', { className: 'title', onclick: () => onOpen(id) })
  const priority = h('span')
  const line = h('div', { className: 'task' }, done, title, priority)
  const failure = problem(() => update.mutate(update.getCurrentResult().variables).catch(noop))
  const element = h('li', {}, line, failure.element)

  done.onchange = () => update.mutate({ id, done: done.checked }).catch(noop)
  for (const type of ['pointerenter', 'focusin'])
    line.addEventListener(type, () => client.prefetchQuery(taskQuery(id)))

  function render() {
    const { isPending, variables, error } = update.getCurrentResult()
    done.checked = isPending ? variables.done : task.done
    title.textContent = task.title
    priority.textContent = task.priority
    priority.className = `priority ${task.priority}`
    failure.show(error)
  }
  const unsubscribe = watch(update, render)

  return {
    element,
    update(next, isOpen) {
      line.ariaCurrent = isOpen
      // An unchanged task keeps its identity across refetches.
      if (next === task) return
      task = next
      render()
    },
    destroy() {
      unsubscribe()
      element.remove()
    },
  }
}
