import { clientConfig, keepBoard, setUpPage } from '@freshet/example-board'
import '@freshet/example-board/board.css'
import { QueryClient } from '@freshet/query-core'
// The demo is a production build, so it asks for the devtools that stay in those.
import { mountDevtools } from '@freshet/query-devtools/production'
import { h } from './dom'
import { header } from './header'
import { outbox } from './outbox'
import { taskDetail } from './taskDetail'
import { taskList } from './taskList'

const client = new QueryClient(clientConfig)
keepBoard(client)
setUpPage()
client.mount()
mountDevtools(client)

const details = h('aside', { className: 'panel', ariaLabel: 'Details' })
const list = taskList(client, open)
let detail

function open(id) {
  detail?.destroy()
  detail = id === undefined ? undefined : taskDetail(client, id, () => open(undefined))
  details.replaceChildren(
    detail?.element ?? h('p', { className: 'hint' }, 'Choose a task to see and edit it.'),
  )
  list.markOpen(id)
}

open(undefined)
document
  .getElementById('app')
  .append(
    h('main', { className: 'board' }, header(client), list.element, details, ...outbox(client)),
  )
