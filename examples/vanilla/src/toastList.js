import { toastsOf } from '@freshet/example-board'
import { OutboxObserver } from '@freshet/query-core'
import { h, watch } from './dom'

export function toastList(client) {
  const element = h('div', { className: 'toasts' })
  // By toast, which keeps its identity while it is unchanged.
  const shown = new Map()

  function toastElement(toast) {
    const buttons = Object.entries(toast.actions).map(([label, onclick]) =>
      h('button', { onclick }, label),
    )
    const text = h('span', {}, toast.text)
    return h('p', { className: `toast ${toast.kind}`, role: 'alert' }, text, ...buttons)
  }

  watch(new OutboxObserver(client), (outbox) => {
    const current = toastsOf(outbox)
    for (const [toast, child] of shown) {
      if (!current.includes(toast) && shown.delete(toast)) child.remove()
    }
    for (const toast of current) {
      if (!shown.has(toast)) shown.set(toast, element.appendChild(toastElement(toast)))
    }
  })
  return element
}
