import {
  createHttpClient,
  MutationObserver,
  noop,
  OutboxObserver,
  QueryClient,
} from '@freshet/query-core'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { eventually, memoryStorage, restoredTab } from '../support/storage'
import { json, startServer } from './support/server'

let server: Awaited<ReturnType<typeof startServer>>
let token: string
let validToken: string
/** Answers that the server holds back, until a test lets them go. */
let held: Array<() => void>

beforeEach(async () => {
  server = await startServer()
  ;[token, validToken, held] = ['old', 'new', []]
  await server.answerWith((response, request) => {
    const reply = request.headers.authorization === validToken ? json(200, 'ok') : json(401, {})
    if (request.url === '/slow' && !held.length) held.push(() => reply(response, request))
    else reply(response, request)
  })
})
afterEach(() => {
  vi.useRealTimers()
  return server.close()
})

const apiWith = (onUnauthorized: () => unknown, more = {}) =>
  createHttpClient({
    baseUrl: server.origin,
    headers: () => ({ Authorization: token }),
    onUnauthorized,
    ...more,
  })
const refresher = () => vi.fn(async () => void (token = await Promise.resolve(validToken)))
const tokensSent = () => server.requests.map(({ headers }) => headers.authorization)

test('twenty requests with an expired token cause one refresh, and all succeed', async () => {
  const refresh = refresher()
  const api = apiWith(refresh)
  const { client } = await restoredTab(memoryStorage())
  const kinds = [
    (id: number) => client.query(api.query(`/tasks/${id}`)),
    (id: number) => new MutationObserver(client, api.mutation({ url: '/tasks' })).mutate({ id }),
    (id: number) => api.request(`/users/${id}`),
    async (id: number) => (await api.stream(`/events/${id}`)).json(),
  ]
  const answers = await Promise.all(Array.from({ length: 20 }, (_, id) => kinds[id % 4]!(id)))
  expect(answers).toEqual(Array(20).fill('ok'))
  expect(refresh).toHaveBeenCalledOnce()
  expect(tokensSent().sort()).toEqual([...Array(20).fill('new'), ...Array(20).fill('old')])
  const writes = server.requests.filter(({ method }) => method === 'POST')
  const distinct = new Set(writes.map(({ headers, body }) => headers['idempotency-key'] + body))
  expect([writes.length, distinct.size]).toEqual([10, 5])
})

test('a 401 that comes after the refresh is repeated without another', async () => {
  const refresh = refresher()
  const api = apiWith(refresh)
  const slow = api.request('/slow')
  await eventually(() => expect(held).toHaveLength(1))
  await api.request('/quick')
  held[0]!()
  expect(await slow).toBe('ok')
  expect(refresh).toHaveBeenCalledOnce()
})

test('a request that starts during the refresh shares it, as does another client', async () => {
  let finish = noop
  const refresh = vi.fn(() => new Promise<void>((resolve) => (finish = resolve)))
  const first = apiWith(refresh).request('/a')
  await eventually(() => expect(refresh).toHaveBeenCalled())
  const second = apiWith(refresh).request('/b')
  await eventually(() => expect(tokensSent()).toEqual(['old', 'old']))
  token = validToken
  finish()
  expect(await Promise.all([first, second])).toEqual(['ok', 'ok'])
  expect(refresh).toHaveBeenCalledOnce()
})

test('a request is repeated once only, and the next expiry has a refresh of its own', async () => {
  const refresh = vi.fn()
  const api = apiWith(refresh)
  await expect(api.request('/a')).rejects.toMatchObject({ status: 401 })
  expect(tokensSent()).toHaveLength(2)
  refresh.mockImplementation(() => (token = validToken))
  expect(await api.request('/a')).toBe('ok')
  expect(refresh).toHaveBeenCalledTimes(2)
})

test('a refresh through the same client that gets a 401 does not wait for itself', async () => {
  const api = apiWith((): unknown => api.request('/refresh', { method: 'POST' }))
  await expect(api.request('/a')).rejects.toMatchObject({
    status: 401,
    renewalError: { status: 401 },
  })
  expect(server.requests.map(({ url }) => url)).toEqual(['/a', '/refresh'])
})

test('the wait for a refresh ends with the timeout, or with the signal', async () => {
  vi.useFakeTimers()
  const fetch = async () => Response.json({}, { status: 401 })
  const api = apiWith(() => new Promise(noop), { fetch })
  const controller = new AbortController()
  const errors = [{}, { signal: controller.signal }].map((init) =>
    api.request('/a', init).catch((error) => error),
  )
  await vi.advanceTimersByTimeAsync(1000)
  controller.abort()
  expect(await errors[1]).toMatchObject({ name: 'AbortError' })
  await vi.advanceTimersByTimeAsync(29_000)
  expect(await errors[0]).toMatchObject({ status: 401, renewalError: { name: 'TimeoutError' } })
})

test.each([
  ['is refused', Object.assign(new Error('invalid_grant'), { status: 400 })],
  ['has no network', new TypeError('Failed to fetch')],
])('a refresh that %s blocks the outbox, and loses nothing', async (_, failure) => {
  const storage = memoryStorage()
  const refresh = refresher().mockRejectedValue(failure)
  const api = apiWith(refresh)
  const save = { ...api.mutation({ url: '/tasks' }), mutationKey: ['save'], durable: true }
  const before = await restoredTab(storage)
  for (const title of 'abc') new MutationObserver(before.client, save).mutate(title).catch(noop)
  const blocked = new OutboxObserver(before.client)
  await eventually(() => expect(blocked.getCurrentResult().status).toBe('blocked'))
  expect(blocked.getCurrentResult()).toMatchObject({ failed: [], error: { renewalError: failure } })
  expect([tokensSent(), storage.ofKind('write').length]).toEqual([['old'], 3])

  // After a reload, any request that gets new credentials sets the writes going again.
  const reloaded = memoryStorage(new Map(storage.items))
  before.client.clear()
  const { client } = await restoredTab(reloaded, {}, (it) => it.setMutationDefaults(['save'], save))
  const outbox = new OutboxObserver(client)
  await eventually(() => expect(outbox.getCurrentResult().status).toBe('blocked'))
  refresh.mockImplementation(async () => void (token = validToken))
  await api.request('/me')
  await eventually(() => expect(reloaded.ofKind('write')).toEqual([]))
  const accepted = server.requests.filter(
    ({ headers, body }) => body && headers.authorization === 'new',
  )
  expect(accepted.map(({ body }) => body)).toEqual(['"a"', '"b"', '"c"'])
})

test("a write is not repeated with the next user's token after client.clear()", async () => {
  let finish = noop
  const refresh = vi.fn(() => new Promise<void>((resolve) => (finish = resolve)))
  const client = new QueryClient()
  const write = new MutationObserver(client, apiWith(refresh).mutation({ url: '/a' })).mutate('x')
  await eventually(() => expect(refresh).toHaveBeenCalled())
  client.clear()
  token = validToken
  finish()
  await expect(write).rejects.toMatchObject({ status: 401 })
  expect(tokensSent()).toEqual(['old'])
})

test.each([
  ['hangs', () => new Promise<void>(noop), 'idle'],
  ['gets a 503', () => Promise.reject(Object.assign(new Error('Down'), { status: 503 })), 'idle'],
  ['has no network', () => Promise.reject(new TypeError('Failed to fetch')), 'idle'],
  ['gets a 429', () => Promise.reject(Object.assign(new Error('Wait'), { status: 429 })), 'idle'],
  ['has a bug', () => Promise.reject(new TypeError('x is not a function')), 'blocked'],
  ['is refused', () => Promise.reject(new Error('Signed out')), 'blocked'],
])(
  'a minute after a refresh that %s, the outbox has gone on if that was an outage',
  async (_, first, status) => {
    const { client } = await restoredTab(memoryStorage())
    vi.useFakeTimers()
    const fetch = async () => Response.json({}, { status: token === validToken ? 200 : 401 })
    const api = apiWith(refresher().mockImplementationOnce(first), { fetch })
    const save = { ...api.mutation({ url: '/a' }), mutationKey: ['save'], durable: true }
    new MutationObserver(client, save).mutate('x').catch(noop)
    await vi.advanceTimersByTimeAsync(60_000)
    expect(new OutboxObserver(client).getCurrentResult()).toMatchObject({ status, failed: [] })
  },
)
