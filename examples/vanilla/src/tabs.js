import { countsQuery, numberLabel, TAB_LABELS, TABS } from '@freshet/example-board'
import { QueryObserver } from '@freshet/query-core'
import { h, watch } from './dom'

export function tabs(client, first, onShow) {
  const counts = TABS.map(() => h('span', { className: 'count' }))
  const buttons = TABS.map((tab, i) =>
    h('button', { onclick: () => (mark(tab), onShow(tab)) }, `${TAB_LABELS[tab]} `, counts[i]),
  )
  const mark = (shown) => TABS.forEach((tab, i) => (buttons[i].ariaPressed = tab === shown))
  mark(first)
  watch(new QueryObserver(client, countsQuery), ({ data }) =>
    TABS.forEach((tab, i) => (counts[i].textContent = numberLabel(data?.[tab]))),
  )
  return h('div', { className: 'tabs', role: 'group', ariaLabel: 'Show' }, ...buttons)
}
