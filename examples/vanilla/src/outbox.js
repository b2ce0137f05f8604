import { outboxView } from '@freshet/example-board'
import { OutboxObserver } from '@freshet/query-core'
import { h, watch } from './dom'

function line({ kind, text, actions }) {
  const buttons = Object.entries(actions).map(([label, onclick]) => h('button', { onclick }, label))
  const role = kind === 'queued' ? null : 'alert'
  return h('p', { className: `write ${kind}`, role }, h('span', {}, text), ...buttons)
}

/** Gives the function that shows entries in `element`. An unchanged one keeps its line, and the focus. */
function linesIn(element) {
  const shown = new Map()
  return (entries) => {
    for (const [entry, child] of shown) {
      if (!entries.includes(entry) && shown.delete(entry)) child.remove()
    }
    let next = element.firstChild
    for (const entry of entries) {
      if (shown.has(entry)) next = shown.get(entry).nextSibling
      else shown.set(entry, element.insertBefore(line(entry), next))
    }
  }
}

export function outbox(client) {
  const toasts = h('div', { className: 'toasts' })
  const writes = h('div')
  const count = h('span', { className: 'count' })
  const [showToasts, showWrites] = [linesIn(toasts), linesIn(writes)]
  watch(new OutboxObserver(client), (result) => {
    const view = outboxView(result)
    count.textContent = view.summary
    showToasts(view.toasts)
    showWrites(view.entries)
  })
  const heading = h('h2', { className: 'bar' }, 'Outbox ', count)
  return [toasts, h('section', { className: 'panel outbox', ariaLabel: 'Outbox' }, heading, writes)]
}
