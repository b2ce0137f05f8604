import { generateHydrationScript, renderToStream } from 'solid-js/web'
import { CLIENT_SCRIPT, prefetch } from '../serverSide'
import { App } from './App'

/** Solid sends the data by itself, so the page has no state of ours. */
export async function render(load, write) {
  const { client, queries } = await prefetch(load)
  write(generateHydrationScript())
  let isShell = true
  await new Promise((end) =>
    renderToStream(() => <App client={client} queries={queries} />).pipe({
      write(html) {
        write(isShell ? `<div id="root">${html}</div>${CLIENT_SCRIPT}` : html)
        isShell = false
      },
      end,
    }),
  )
}
