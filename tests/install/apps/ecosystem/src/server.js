import { createHTTPHandler } from '@trpc/server/adapters/standalone'
import { json } from 'node:stream/consumers'
import { router } from './router'

/** Serves the notes twice: over tRPC, and as the REST API that schema.ts describes. */
export function createApi(notes) {
  const trpc = createHTTPHandler({
    router,
    basePath: '/api/trpc/',
    createContext: () => ({ notes }),
  })
  const caller = router.createCaller({ notes })

  async function rest(request) {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost')
    if (request.method === 'POST') return caller.add(await json(request))
    if (pathname === '/api/count') return caller.count()
    if (pathname === '/api/notes')
      return caller.page({ cursor: Number(searchParams.get('cursor')) })
    return caller.note({ id: Number(pathname.split('/').at(-1)) })
  }

  return async (request, response) => {
    if (request.url.startsWith('/api/trpc/')) return trpc(request, response)
    const [status, body] = await rest(request).then(
      (data) => [200, data],
      ({ code }) => [404, { code }],
    )
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  }
}
