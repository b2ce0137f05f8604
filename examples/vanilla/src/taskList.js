import {
  countLabel,
  moreLabel,
  pendingLabel,
  tasksQuery,
  waitingLabel,
  whenVisible,
} from '@freshet/example-board'
import { InfiniteQueryObserver, OutboxObserver, resolveId, stableId } from '@freshet/query-core'
import { h, problem, watch } from './dom'
import { newTaskForm } from './newTaskForm'
import { tabs } from './tabs'
import { taskRow } from './taskRow'

export function taskList(client, onOpen) {
  /** @type {import('@freshet/example-board').Tab} */
  let tab = 'all'
  const list = new InfiniteQueryObserver(client, tasksQuery(tab))
  const outbox = new OutboxObserver(client)
  const search = h('input', { type: 'search', ariaLabel: 'Search', placeholder: 'Search tasks' })
  const count = h('span', { className: 'count' })
  const hint = h('p', { className: 'hint' })
  const items = h('ul')
  const more = h('button', { className: 'more', tabIndex: -1, onclick: () => list.fetchNextPage() })
  const scroller = h('div', { className: 'tasks' }, hint, items, more)
  const failure = problem(() =>
    list.getCurrentResult().isFetchNextPageError ? list.fetchNextPage() : list.refetch(),
  )
  const rows = new Map()
  let openId
  let stopWatchingEnd

  function show(next) {
    tab = next
    list.setOptions(tasksQuery(tab, search.value))
    scroller.scrollTo(0, 0)
  }
  search.oninput = () => show(tab)

  /** Rows are kept by key and only moved when they must be, so that focus stays where it is. */
  function renderRows(tasks) {
    const byKey = new Map(tasks.map((task) => [stableId(client, task.id), task]))
    for (const [key, row] of rows) {
      if (byKey.has(key)) continue
      row.destroy()
      rows.delete(key)
    }
    let next = items.firstChild
    for (const [key, task] of byKey) {
      if (!rows.has(key)) rows.set(key, taskRow(client, task.id, onOpen))
      const row = rows.get(key)
      row.update(
        task,
        task.id === resolveId(client, openId),
        pendingLabel(outbox.getCurrentResult(), task.id),
      )
      if (row.element === next) next = next.nextSibling
      else items.insertBefore(row.element, next)
    }
  }

  function render() {
    const result = list.getCurrentResult()
    const total = result.data?.pages[0].total
    count.textContent = total === undefined ? '' : countLabel(total)
    hint.hidden = !result.isPending && total !== 0
    hint.textContent = result.isPending
      ? waitingLabel(result)
      : total === 0
        ? 'No task matches.'
        : ''
    scroller.ariaBusy = result.isPlaceholderData
    failure.show(result.error)
    renderRows(result.data?.pages.flatMap((page) => page.tasks) ?? [])

    more.hidden = !result.hasNextPage
    more.disabled = result.isFetching
    more.textContent = moreLabel(result)
    stopWatchingEnd?.()
    if (!more.disabled && !result.error) stopWatchingEnd = whenVisible(more, list.fetchNextPage)
  }
  watch(list, render)
  outbox.subscribe(render)

  const bar = h('div', { className: 'bar' }, search, count)
  return {
    element: h(
      'section',
      { className: 'panel', ariaLabel: 'Tasks' },
      tabs(client, tab, show),
      bar,
      newTaskForm(client),
      failure.element,
      scroller,
    ),
    markOpen(id) {
      openId = id
      render()
    },
  }
}
