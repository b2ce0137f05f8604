import { build } from 'esbuild'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'

export type Build = 'current' | 'released'

export const sha256 = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex')

async function bundle(name: Build) {
  const released = join(import.meta.dirname, '../released/e25f951.js')
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'app.ts')],
    bundle: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
    define: { BUILD: JSON.stringify(name) },
    alias:
      name === 'released'
        ? { '@freshet/query-core': released, '@freshet/query-persist': released }
        : {},
  })
  return { contentType: 'text/javascript', body: outputFiles[0]!.text }
}

const html = {
  contentType: 'text/html',
  body: readFileSync(join(import.meta.dirname, 'index.html'), 'utf8'),
}

/** By path. */
export const files: Record<string, typeof html> = {
  '/current/': html,
  '/current/app.js': await bundle('current'),
  '/released/': html,
  '/released/app.js': await bundle('released'),
  '/elsewhere': { contentType: 'text/html', body: '<title>Elsewhere</title>' },
}

async function fieldsOf(request: IncomingMessage) {
  const headers = { 'Content-Type': request.headers['content-type']! }
  const body = new Response(await buffer(request), { headers })
  if (!headers['Content-Type'].startsWith('multipart/')) return body.json()
  const { title, photo } = Object.fromEntries(await body.formData()) as any
  const { name, type, size } = photo
  const checksum = sha256(new Uint8Array(await photo.arrayBuffer()))
  return { title, photo: { name, type, size, checksum } }
}

/**
 * Serves the page and its tasks on loopback. It refuses a title that starts with "Bad". It applies every
 * write that it accepts, whatever its idempotency key, so that one which is sent twice shows.
 */
export async function startServer() {
  const api = {
    origin: '',
    token: 'first',
    allowedHeaders: 'Authorization, Content-Type, Idempotency-Key',
    tasks: [{ id: 1, title: 'First' }] as any[],
    /** Every write that has arrived. `what` is the title of a new task, or the id of a changed one. */
    writes: [] as Array<{ what: string; status: number; key: unknown; from: unknown }>,
    log: () => api.writes.map(({ what, status }) => `${status} ${what}`),
    async close() {
      server.closeAllConnections()
      await once(server.close(), 'close')
    },
  }

  function apply({ headers, method }: IncomingMessage, id: string, fields: any): [number, unknown] {
    if (headers.authorization !== api.token) return [401, { message: 'The token has expired' }]
    if (fields.title?.startsWith('Bad')) return [422, { message: 'Choose another title' }]
    if (method === 'POST') {
      api.tasks.push({ id: api.tasks.length + 1, ...fields })
      return [201, api.tasks.at(-1)]
    }
    const task = api.tasks.find((each) => String(each.id) === id)
    return task ? [200, Object.assign(task, fields)] : [404, { message: 'No such task' }]
  }

  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url!, api.origin)
    const answer = (status: number, body: unknown) =>
      response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(body))
    const file = files[pathname]
    if (file) return response.writeHead(200, { 'Content-Type': file.contentType }).end(file.body)
    response.setHeader('Access-Control-Allow-Origin', '*')
    response.setHeader('Access-Control-Allow-Headers', api.allowedHeaders)
    response.setHeader('Access-Control-Max-Age', 0)
    if (request.method === 'OPTIONS') return response.writeHead(204).end()
    if (request.method === 'GET') return answer(200, api.tasks)

    const [id, fields] = [pathname.split('/')[2]!, await fieldsOf(request)]
    const [status, body] = apply(request, id, fields)
    const [key, from] = [request.headers['idempotency-key'], searchParams.get('from')]
    api.writes.push({ what: fields.title ?? `#${id}`, status, key, from })
    answer(status, body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  api.origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return api
}
