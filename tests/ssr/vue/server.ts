import { renderToString } from 'vue/server-renderer'
import type { Load } from '../queries'
import { CLIENT_SCRIPT, prefetch, stateScript, type Write } from '../serverSide'
import { createPage } from './app'

export async function render(load: Load, write: Write) {
  const { client, queries } = await prefetch(load)
  const html = await renderToString(createPage(client, queries))
  write(`<div id="root">${html}</div>${stateScript(client)}${CLIENT_SCRIPT}`)
}
