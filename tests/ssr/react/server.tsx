import { Writable } from 'node:stream'
import { finished } from 'node:stream/promises'
import { renderToPipeableStream } from 'react-dom/server'
import type { Load } from '../queries'
import { CLIENT_SCRIPT, prefetch, stateScript, type Write } from '../serverSide'
import { App } from './App'

export async function render(load: Load, write: Write) {
  const { client, queries } = await prefetch(load)
  const page = new Writable({ write: (chunk, _, done) => (write(`${chunk}`), done()) })
  write('<div id="root">')
  const stream = renderToPipeableStream(<App client={client} queries={queries} />, {
    onAllReady: () => stream.pipe(page),
  })
  await finished(page)
  write(`</div>${stateScript(client)}${CLIENT_SCRIPT}`)
}
