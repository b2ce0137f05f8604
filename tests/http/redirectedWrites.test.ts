import { createHttpClient, MutationObserver, OutboxObserver } from '@freshet/query-core'
import { afterEach, beforeEach, describe, expect, test } from 'vitest'
import { memoryStorage, restoredTab } from '../support/storage'
import { json, startServer } from './support/server'

let server: Awaited<ReturnType<typeof startServer>>
beforeEach(async () => void (server = await startServer()))
afterEach(() => server.close())

// With headers to guard, the client follows redirects itself; without, fetch does.
describe.each([undefined, { 'X-Key': 'k' }])('with the headers %j', (headers) => {
  test.each([
    [301, '/tasks/', true, 'kept'],
    [302, '/Tasks', false, 'failed'],
    [301, '/v2/tasks', true, 'kept'],
    [307, '/tasks/', true, 'accepted'],
    [308, '/v2/tasks', true, 'accepted'],
    [302, '/tasks/7', true, 'accepted'],
    [303, '/items/7', true, 'accepted'],
    [303, '/tasks?page=1', true, 'accepted'],
    [303, '/me', false, 'accepted'],
  ])('a POST that gets a %i to %s (durable: %s) is %s', async (status, to, durable, expected) => {
    await server.answerWith((response, request) =>
      request.url === '/tasks'
        ? response.writeHead(status, { Location: to }).end()
        : json(200, { by: request.method })(response, request),
    )
    const { client } = await restoredTab(memoryStorage())
    const add = createHttpClient({ baseUrl: server.origin, headers }).mutation({ url: '/tasks' })
    const error = await new MutationObserver(client, { ...add, mutationKey: ['add'], durable })
      .mutate({ title: 'a' })
      .then(() => undefined, String)
    const isKept = new OutboxObserver(client).getCurrentResult().failed.length
    expect(isKept ? 'kept' : error ? 'failed' : 'accepted').toBe(expected)
    if (error) expect(error).toMatch(/which only read it. Send it to the final URL/)
    expect(server.requests.filter(({ url }) => url === '/tasks')).toHaveLength(1)
  })
})

test.each([
  [303, 'the reading of its result', ['POST', 'GET', 'GET']],
  [307, 'the write', ['POST', 'POST', 'POST', 'POST']],
])('a 401 after a %i repeats %s', async (status, _, methods) => {
  let token = 'old'
  await server.answerWith((response, request) =>
    request.url === '/tasks'
      ? response.writeHead(status, { Location: '/tasks/7' }).end()
      : json(request.headers.authorization === 'new' ? 200 : 401, { id: 7 })(response, request),
  )
  const api = createHttpClient({
    baseUrl: server.origin,
    headers: () => ({ Authorization: token }),
    onUnauthorized: () => (token = 'new'),
  })
  expect(await api.request('/tasks', { method: 'POST', body: {} })).toEqual({ id: 7 })
  expect(server.requests.map(({ method }) => method)).toEqual(methods)
})
