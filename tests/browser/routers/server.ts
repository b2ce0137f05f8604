import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { build, type Rolldown } from 'vite'
import solid from 'vite-plugin-solid'

/** Builds one of the apps in this folder for production, and gives its script. */
export async function bundle(file: string) {
  // Vite goes by this and not by its mode, and another spec may have set it.
  process.env.NODE_ENV = 'production'
  const { output } = (await build({
    root: join(import.meta.dirname, '../..'),
    configFile: false,
    logLevel: 'error',
    plugins: file.endsWith('.jsx') ? [solid()] : [],
    build: { write: false, rollupOptions: { input: join(import.meta.dirname, file) } },
  })) as Rolldown.RolldownOutput
  return output[0].code
}

const PAGE = `<!doctype html><link rel="icon" href="data:,"><style>a { margin-right: 1em }</style>
<script type="module" src="/app.js"></script>`

/** Serves an app on loopback. Each answer names its path, and counts the requests for that. */
export async function startServer(script: string) {
  const held = new Map<string, Promise<void>>()
  const server = createServer(async ({ url }, response) => {
    const send = (type: string, body: string, status = 200) =>
      response.writeHead(status, { 'Content-Type': type, 'Cache-Control': 'no-store' }).end(body)
    if (url === '/app.js') return send('text/javascript', script)
    if (!url!.startsWith('/api/')) return send('text/html', PAGE)
    const path = url!.slice('/api/'.length)
    api.requests.push(path)
    const count = api.requests.filter((each) => each === path).length
    await held.get(path)
    send('text/plain', `${path} #${count}`, path === api.failing ? 500 : 200)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  const api = {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests: [] as string[],
    failing: undefined as string | undefined,
    /** Keeps back the answers for `path`, until the function that it gives is called. */
    hold(path: string) {
      let release!: () => void
      held.set(path, new Promise((resolve) => (release = resolve)))
      return release
    },
    async close() {
      server.closeAllConnections()
      await once(server.close(), 'close')
    },
  }
  return api
}
