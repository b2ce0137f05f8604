import {
  activityLabel,
  BOARDS,
  changeSession,
  FAULT_CONTROLS,
  faultsQuery,
  sessionControls,
  sessionQuery,
  setFaults,
  setOffline,
} from '@freshet/example-board'
import { MutationObserver, noop, onlineManager, QueryObserver } from '@freshet/query-core'
import { h, watch } from './dom'

export function header(client) {
  const links = Object.entries(BOARDS).map(([path, name]) =>
    h('a', { href: `/${path}/`, ariaCurrent: path === 'vanilla' }, name),
  )
  const title = h('h1', {}, h('span', {}, 'Freshet'), ' tasks')
  const controls = [...connection(client), session(client), faultControls(client)]
  return h('header', {}, title, h('nav', {}, ...links), ...controls)
}

function connection(client) {
  const status = h('p', { role: 'status' })
  const toggle = h('input', { type: 'checkbox', role: 'switch' })
  toggle.onchange = () => setOffline(toggle.checked)
  function render() {
    const isOnline = onlineManager.isOnline()
    const activity = activityLabel(isOnline, client.isFetching() + client.isMutating() > 0)
    status.className = `activity ${activity}`
    if (status.textContent !== activity) status.textContent = activity
    toggle.checked = !isOnline
  }
  for (const source of [client.getQueryCache(), client.getMutationCache(), onlineManager])
    source.subscribe(render)
  render()
  return [status, h('label', { className: 'switch' }, toggle, 'Offline')]
}

function session(client) {
  const act = new MutationObserver(client, changeSession)
  const label = h('span')
  const buttons = new Map()
  const element = h('div', { className: 'faults', role: 'group', ariaLabel: 'Session' }, label)
  watch(new QueryObserver(client, sessionQuery), ({ data, error }) => {
    const controls = sessionControls(data, error)
    label.textContent = controls.label
    // Buttons stay in place, so that one keeps the focus.
    for (const action of controls.actions.filter((each) => !buttons.has(each))) {
      buttons.set(action, h('button', { onclick: () => act.mutate(action).catch(noop) }, action))
      element.append(buttons.get(action))
    }
    for (const [action, button] of buttons) button.hidden = !controls.actions.includes(action)
  })
  return element
}

function faultControls(client) {
  const faults = new QueryObserver(client, faultsQuery)
  const change = new MutationObserver(client, setFaults)
  const controls = FAULT_CONTROLS.map(({ name, label, choices, format }) => {
    const select = h('select', {}, ...choices.map((value) => h('option', { value }, format(value))))
    select.onchange = () => change.mutate({ [name]: Number(select.value) }).catch(noop)
    watch(faults, ({ data }) => (select.value = data?.[name]))
    return h('label', {}, label, select)
  })
  return h('div', { className: 'faults', role: 'group', ariaLabel: 'Server faults' }, ...controls)
}
