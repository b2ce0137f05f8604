import type { Faults } from '@freshet/example-board/model'
import { serve, type ServerType } from '@hono/node-server'
import { serveStatic } from '@hono/node-server/serve-static'
import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { fileURLToPath } from 'node:url'
import { Changes } from './changes'
import { faultRoutes, injectFaults } from './faults'
import { honourIdempotencyKeys } from './idempotency'
import { Sessions, type SignedIn } from './sessions'
import { taskRoutes } from './taskRoutes'
import { TaskStore } from './taskStore'

const HOST = '127.0.0.1'

/** The API, and the built boards that are named, each under a path of its name. */
export function createApp(databasePath: string, boards: readonly string[]): Hono<SignedIn> {
  const faults: Faults = { latency: 200, failureRate: 0, dropRate: 0 }
  const sessions = new Sessions()
  const changes = new Changes()
  const app = new Hono<SignedIn>()
    .route('/api/faults', faultRoutes(faults))
    .route(
      '/api/session',
      sessions.routes(() => changes.lastId),
    )
    .get('/api/changes', sessions.checkToken, changes.stream)
    .use('/api/tasks/*', injectFaults(faults), sessions.checkToken, honourIdempotencyKeys())
    .route('/api/tasks', taskRoutes(new TaskStore(databasePath), changes))
    .get('/', (c) => c.redirect(`/${boards[0]}/`))
    .notFound((c) => c.json({ error: `There is nothing at ${c.req.path}.` }, 404))
    .onError((error, c) => {
      if (error instanceof HTTPException) return c.json({ error: error.message }, error.status)
      console.error(error)
      return c.json({ error: 'The server failed. Its console says why.' }, 500)
    })

  for (const board of boards) {
    const root = fileURLToPath(new URL(`../../${board}/dist`, import.meta.url))
    const rewriteRequestPath = (path: string): string => path.slice(board.length + 1)
    app.get(`/${board}/*`, serveStatic({ root, rewriteRequestPath }))
  }
  return app
}

/** Listens on loopback only. Port 0 takes any free one. */
export function listen(
  app: Hono<SignedIn>,
  port: number,
): Promise<{ server: ServerType; url: string }> {
  return new Promise((resolve, reject) => {
    const server = serve({ fetch: app.fetch, hostname: HOST, port }, (address) =>
      resolve({ server, url: `http://${HOST}:${address.port}` }),
    )
    server.once('error', reject)
  })
}
