import { render as renderPage } from 'svelte/server'
import type { Load } from '../queries'
import { CLIENT_SCRIPT, prefetch, stateScript, type Write } from '../serverSide'
import App from './App.svelte'

export async function render(load: Load, write: Write) {
  const { client, queries } = await prefetch(load)
  void client.prefetchQuery(queries.slow)
  const { body } = renderPage(App, { props: { client, queries } })
  write(`<div id="root">${body}</div>${stateScript(client)}${CLIENT_SCRIPT}`)
}
