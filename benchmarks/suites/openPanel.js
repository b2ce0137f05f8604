import { mountDevtools } from '@freshet/query-devtools/production'
import { QueryClient } from 'library'
import { freshQuery, times, until } from './work.js'

/** Times `act` on a panel of 10,000 fetched queries, until an element holds the text `shows`. */
const timed = (prepare, act, shows) => async () => {
  const client = new QueryClient()
  const unmount = mountDevtools(client, { initialIsOpen: true })
  client.setQueryData(
    ['large'],
    times(100_000, (id) => ({ id, text: 'x'.repeat(80) })),
  )
  await Promise.all(times(10_000, (i) => client.fetchQuery(freshQuery(i))))
  const root = document.querySelector('freshet-devtools').shadowRoot
  const find = (selector) => root.querySelector(selector)
  await until(() => find('[role=option]'))
  prepare(find)
  await new Promise((resolve) => setTimeout(resolve, 200))
  return {
    async run() {
      act(find)
      await until(() => find('[role=tabpanel]').textContent.includes(shows))
      return find('section').offsetHeight
    },
    end: () => (unmount(), client.clear()),
  }
}

const nothing = () => {}
const enter = (control, value, type) =>
  Object.assign(control, { value }).dispatchEvent(new Event(type))
const selectFirst = (find) => find('[role=option]').click()

export const openPanel = {
  'filter 10,000 queries': timed(
    nothing,
    (find) => enter(find('[type=search]'), '9999', 'input'),
    '9999',
  ),
  'sort them by key': timed(
    nothing,
    (find) => enter(find('[aria-label="Sort by"]'), 'key', 'change'),
    ',20,',
  ),
  'show a 10 MB value': timed(nothing, selectFirst, '[90,000'),
  'open a range of it': timed(selectFirst, (find) => find('[data-kind=range]').click(), '[9,900'),
  'show the timeline': timed(nothing, (find) => find('#tab-Timeline').click(), ',9999,'),
}
